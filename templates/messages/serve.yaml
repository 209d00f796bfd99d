option.port: {zh: 端口号；0 表示任选一个空闲端口, en: The port; 0 picks a free one}
option.host:
  zh: 监听地址。默认仅本机可访问；改用其他地址后，网络上的任何人都能使用，且无口令、不加密
  en: The address to listen on. The default is for this computer alone; any other lets anyone on the network in, with no password and no encryption
option.no_browser: {zh: 不自动打开浏览器, en: Do not open a browser}

listening:
  zh: "请在浏览器中打开 {address} （使用期间请勿关闭本窗口，按 Ctrl+C 结束）"
  en: "Open {address} in a browser. Keep this window open; Ctrl+C stops the server."
exposed:
  zh: 注意：正在监听 {host}，凡能连到此地址的人都可以使用本页面并看到已加载的规则。没有口令，上传的文件以明文传输，请只在可信的网络中使用。
  en: "Caution: listening on {host}. Anyone who can reach it can use the page and read the loaded rules. There is no password and uploads travel unencrypted, so use it only on a network you trust."
port_in_use:
  zh: 端口 {port} 已被占用，可能已有一个 lpsaudit serve 在运行。请用 --port 换一个端口，或用 --port 0 自动选择。
  en: Port {port} is in use, perhaps by another lpsaudit serve. Choose another with --port, or let --port 0 pick a free one.
cannot_listen:
  zh: 无法在 {host} 的端口 {port} 上监听（{cause}）。请用 --port 换一个端口，并确认 --host 是本机的地址。
  en: Cannot listen on {host}, port {port} ({cause}). Choose another --port, and check that --host is an address of this computer.
bad_port: {zh: "端口号应在 0 到 {highest} 之间，不能是 {port}。", en: "A port is a number from 0 to {highest}, not {port}."}
no_host: {zh: --host 不能为空。仅供本机使用时请省略此项。, en: "--host is empty. Leave it out to serve this computer alone."}
