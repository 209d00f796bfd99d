help.mutate: {zh: 逐一改动每个限值、比较和条件，列出示例未能察觉的改动, en: "Change each limit, comparison and condition in turn, and list the changes that no example notices"}
does_not_hold: {zh: "{id}：示例中的“{text}”不成立或无法判定。", en: "{id}: the example's “{text}” is false or unknown."}
no_such_row: {zh: "示例的台站中没有编号为“{id}”的对象。{hint}", en: "The example's station has no row “{id}”.{hint}"}
survivor: {zh: "{source}: {name}：没有示例察觉改动“{change}”", en: "{source}: {name}: no example notices “{change}”"}
stale:
  zh: "{source}: {name} 中没有改动“{change}”，或者它已能被示例察觉。请删除或更正这一条。"
  en: "{source}: {name} has no change “{change}”, or an example notices it. Delete or correct this entry."
counts:
  zh: "{pack}：{total} 处改动，示例察觉 {noticed} 处，已登记为等价 {equivalent} 处，未察觉 {survived} 处"
  en: "{pack}: {total} changes: {noticed} noticed, {equivalent} listed as equivalent, {survived} unnoticed"
advice:
  zh: "请为每处未察觉的改动补充示例，或删去多余的条件。若改动对任何台站都不影响结果，请在 equivalent_mutants 中登记 {{in: 名称, change: 改动, reason: 理由}}。"
  en: "For each, add an example or drop the needless condition. If the change can alter no result at any station, list it under equivalent_mutants as {{in: NAME, change: CHANGE, reason: WHY}}."
