// Files in and out.
import { verdictText } from "./editing.js";
import { announce, find, word } from "./page.js";
import { Refusal, getFile, makeFile } from "./server.js";
import { OPEN_FINDINGS, inTurn, isUnsaved, markSaved, revise, setFilter, work } from "./session.js";
import { showTab } from "./views.js";

const NO_FILE = { file: null, edits: [], saved: null };

/** The last file that could not be used, to be explained again in another language. */
export let refused = null;

const mayDiscard = () => inTurn(() => !isUnsaved() || confirm(word("discard")));

/** `role` is "file" or "previous". */
export async function take(role, files) {
  if (files.length > 1) throw new Refusal([word("several")]);
  if (role === "previous") {
    const previous = await read(files[0], /\.json$/i.test(files[0].name) ? "result" : "file");
    await revise(() => ({ previous }));
    if (work.file) showTab("comparison");
  } else if (await mayDiscard()) {
    await close();
    await open(await read(files[0], "file"));
  }
}

export async function openExample(name, yearBefore) {
  const fetched = async (each) => ({ ...(await getFile(`examples/${each}.yaml`)), sample: true });
  const [file, previous] = await Promise.all([fetched(name), yearBefore ? fetched(yearBefore) : null]);
  await open(file, { previous });
}

export async function open(file, others = {}) {
  refused = file;
  setFilter(OPEN_FINDINGS);
  showTab("findings");
  await revise(() => ({ ...NO_FILE, file, ...others }));
  refused = null;
  find("#verdict").focus();
  announce(...verdictText());
}

export async function remove(role) {
  if (role === "previous") await revise(() => ({ previous: null }));
  else if (await mayDiscard()) await close();
  find(`#${role}`).focus();
}

/** In turn, so that the file holds an edit that was typed just before the click. */
export function download(name) {
  return inTurn(async () => {
    save(await makeFile(work, name));
    if (name.startsWith("inventory.")) markSaved();
  });
}

export function save({ name, blob }) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  announce(word("downloaded"), name);
}

/** Before the next file is read, so that no verdict is left standing beside a file that was refused. */
function close() {
  refused = null;
  return revise((now) => ({ ...NO_FILE, previous: now.previous?.sample ? null : now.previous }));
}

/** A copy, because a browser will not read a file again once Excel has saved over it. */
async function read(file, kind) {
  const limit = find(`[data-limit=${kind}]`);
  if (file.size > limit.dataset.bytes) throw new Refusal([`${file.name}: ${limit.textContent}`]);
  try {
    return { name: file.name, blob: new Blob([await file.arrayBuffer()]) };
  } catch {
    throw new Refusal([`${file.name}: ${word("unreadable")}`]);
  }
}
