// Which page, tab and language are shown.
import { find, findAll } from "./page.js";
import { getHtml } from "./server.js";
import { inTurn, refresh, showWork } from "./session.js";

const shown = { page: "audit", tab: "findings" };
const scrolled = { audit: 0, rules: 0 };

export function showTab(name) {
  shown.tab = name;
  for (const tab of findAll("[role=tab]")) {
    const selected = tab.value === name;
    tab.setAttribute("aria-selected", selected);
    tab.tabIndex = selected ? 0 : -1;
    find(`#panel-${tab.value}`).hidden = !selected;
  }
  refresh();
}

export function moveAmongTabs(event) {
  const tabs = findAll("[role=tab]");
  const here = tabs.indexOf(event.target);
  const next = { ArrowLeft: here - 1, ArrowRight: (here + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  tabs.at(next).focus();
  showTab(tabs.at(next).value);
}

export async function showPage(name) {
  if (name === "rules" && !find("#rules h2")) find("#rules").innerHTML = await getHtml("rules");
  scrolled[shown.page] = scrollY;
  shown.page = name;
  for (const page of findAll("[data-page]")) page.hidden = page.dataset.page !== name;
  for (const button of findAll("[data-action=page]")) {
    button.setAttribute("aria-current", button.value === name ? "page" : "false");
  }
  scrollTo(0, scrolled[name]);
}

export function showAll() {
  showWork();
  showTab(shown.tab);
  return showPage(shown.page);
}

/** The page is swapped for its translation without being left, so the work stays. */
export function switchLanguage(lang) {
  return inTurn(async () => {
    const fresh = new DOMParser().parseFromString(await getHtml(".", { lang }), "text/html");
    find("noscript", fresh).remove();
    document.documentElement.lang = fresh.documentElement.lang;
    document.title = fresh.title;
    document.body.replaceWith(fresh.body);
    history.replaceState(null, "", `?lang=${lang}`);
    find("#language").focus();
    await showAll();
  });
}

export async function showRule(id) {
  await showPage("rules");
  searchRules((find("#rule-search").value = ""));
  const rule = find(`[data-rule="${CSS.escape(id)}"]`);
  rule.open = rule.closest(".chapter").open = true;
  rule.scrollIntoView({ block: "center" });
  find("summary", rule).focus({ preventScroll: true });
}

export function searchRules(text) {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  for (const clause of findAll(".clause")) {
    const headings = findAll("h4, summary", clause).map((each) => each.textContent.toLowerCase()).join(" ");
    clause.hidden = !words.every((word) => headings.includes(word));
  }
  for (const group of findAll("#rules .group")) group.hidden = !find(".clause:not([hidden])", group);
  for (const chapter of findAll(".chapter")) chapter.open = words.length > 0;
  find("#no-rules").textContent = find(".clause:not([hidden])") ? "" : find("#no-rules").dataset.text;
}
