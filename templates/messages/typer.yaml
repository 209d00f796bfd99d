# Typer's stock phrases. `en` is the regular expression that finds one; `zh` replaces it.
"*": every phrase, since cli/app.py tries them all in turn
usage: {en: '^Usage: ', zh: '用法：'}
options_slot: {en: '\[OPTIONS\]', zh: '[选项]'}
command_slot: {en: 'COMMAND \[ARGS\]\.\.\.', zh: '命令 [参数]...'}
arguments: {en: '(?m)^Arguments:', zh: '参数：'}
options: {en: '(?m)^Options:', zh: '选项：'}
commands: {en: '(?m)^Commands:', zh: '命令：'}
help: {en: 'Show this message and\s+exit\.', zh: 显示本帮助}
required: {en: '\brequired\]', zh: '必填]'}
default: {en: '\[default:\s+', zh: '[默认：'}
missing_argument: {en: '^Missing argument (.+)\.', zh: '缺少参数 \1。'}
missing_option: {en: '^Missing option (.+)\.', zh: '缺少选项 \1。'}
missing_command: {en: '^Missing command\.', zh: 缺少子命令。}
no_option: {en: '^No such option:? (\S+)', zh: '没有选项 \1。'}
no_command: {en: '^No such command (\S+)\.', zh: '没有子命令 \1。'}
possible: {en: ' ?\(Possible options: (.+)\)', zh: '是否想写 \1？'}
did_you_mean: {en: ' ?Did you mean (.+)\?', zh: '是否想写 \1？'}
needs_value: {en: '^Option (\S+) requires an argument\.', zh: '选项 \1 后面需要一个值。'}
takes_no_value: {en: '^Option (\S+) does not take a value\.', zh: '选项 \1 不带值。'}
extra: {en: '^Got unexpected extra argument(?:\(s\)|s)? \((.+)\)', zh: '多余的参数：\1。'}
invalid: {en: '^Invalid value for (.+?): ', zh: '\1 的值不正确：'}
not_a_choice: {en: '(\S+) is not one of (.+)\.', zh: '\1 不在可选值 \2 之中。'}
not_an_integer: {en: '(\S+) is not a valid int\w*(?: range)?\.', zh: '\1 不是整数。'}
not_a_number: {en: '(\S+) is not a valid float(?: range)?\.', zh: '\1 不是数字。'}
out_of_range: {en: '(\S+) is not in the range (.+)\.', zh: '\1 超出范围 \2。'}
