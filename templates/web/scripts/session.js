// The work in hand, which only this tab holds, and the parts of the page that show it.
//
// Changes go to the server one at a time, and count only once it has accepted them. A part is marked busy
// from the moment a change is asked for until it shows the answer to that very change.
import { morph } from "./morph.js";
import { find, findAll, notify, steadily, word } from "./page.js";
import { audit } from "./server.js";

export const OPEN_FINDINGS = { status: ["fail", "warn", "unknown"], chapter: "", place: "", text: "", pages: 1 };

/** Never changed in place: a part is up to date if it was drawn from this very object. */
export let work = { file: null, previous: null, edits: [], changes: 0, saved: null };
export let filter = OPEN_FINDINGS;

const TYPING_PAUSE_MS = 200;

let queue = Promise.resolve();
let waiting = 0;
const drawnFrom = new WeakMap();
const loading = new Map();

export const isUnsaved = () => work.changes > 0 && work.saved !== JSON.stringify(work.edits);

export const mayLoseEdits = () => isUnsaved() || waiting > 0;

/** Run `job` after every change that was asked for before it. */
export function inTurn(job) {
  const done = queue.then(job);
  queue = done.catch(() => {});
  return done;
}

/** Try what `change(work)` returns. `accepted` runs just before the answer is drawn. */
export async function revise(change, accepted = () => {}) {
  waiting += 1;
  for (const part of loading.keys()) stopLoading(part);
  markBusy();
  try {
    await inTurn(async () => {
      const source = { work: { ...work, ...change(work) }, filter };
      const parts = source.work.file ? partsInView().filter((part) => !("lazy" in part.dataset)) : [];
      const answer = source.work.file ? await audit(source.work, parts.map(nameOf), filter) : { changes: 0 };
      if (source.work.file !== work.file) for (const part of findAll("[data-part]")) part.replaceChildren();
      work = Object.assign(source.work, { changes: answer.changes });
      steadily(() => {
        accepted();
        for (const part of parts) draw(part, answer.parts[nameOf(part)], source);
        showWork();
      });
    });
  } finally {
    waiting -= 1;
    refresh();
  }
}

export function markSaved() {
  work.saved = JSON.stringify(work.edits); // no part shows it, so none is out of date
  steadily(showWork);
}

export function setFilter(changes) {
  filter = { ...filter, pages: 1, ...changes };
  stopLoading(find("[data-part=findings]"));
  refresh();
}

/** Fetch whatever is in view and out of date: one part at a time, so that the first is not slowed by the rest. */
export function refresh() {
  markBusy();
  if (waiting || !work.file) return;
  const part = partsInView().find((each) => !isCurrent(each));
  if (part && !loading.has(part)) load(part);
}

export function showWork() {
  find("#result").hidden = !work.file;
  find("#start").hidden = !!work.file;
  find("#files").classList.toggle("compact", !!work.file);
  for (const zone of findAll(".drop")) {
    const file = work[zone.dataset.role];
    find(".file-name", zone).textContent = file?.name ?? "";
    find("button", zone).hidden = !file;
  }
  find("#edits").hidden = !work.changes;
  find("#edits p").textContent = word(isUnsaved() ? "unsaved" : "saved").replace("#", work.changes);
  find("#save").value = /\.xlsx$/i.test(work.file?.name) ? "inventory.xlsx" : "inventory.yaml";
}

const nameOf = (part) => part.dataset.part;

const partsInView = () => findAll("[data-part]").filter((part) => !part.closest("[role=tabpanel][hidden]"));

function isCurrent(part) {
  const source = drawnFrom.get(part);
  return source?.work === work && (nameOf(part) !== "findings" || source.filter === filter);
}

function markBusy() {
  for (const part of findAll("[data-part]")) part.setAttribute("aria-busy", waiting > 0 || !isCurrent(part));
}

function stopLoading(part) {
  loading.get(part)?.abort();
  loading.delete(part);
}

async function load(part) {
  const [source, request] = [{ work, filter }, new AbortController()];
  loading.set(part, request);
  // The next keystroke will most likely call this request off.
  if (document.activeElement.type === "search") await new Promise((go) => setTimeout(go, TYPING_PAUSE_MS));
  try {
    const answer = await audit(source.work, [nameOf(part)], source.filter, request.signal);
    if (request.signal.aborted) return;
    loading.delete(part);
    steadily(() => draw(part, answer.parts[nameOf(part)], source));
    refresh();
  } catch (refusal) {
    if (request.signal.aborted) return;
    loading.delete(part);
    notify(refusal);
  }
}

function draw(part, html, source) {
  if ("lazy" in part.dataset) part.innerHTML = html;
  else morph(part, html);
  drawnFrom.set(part, source);
  for (const editor of findAll(".editor:not([data-held])", part)) {
    setValue(find("input, select", editor), editor.dataset.value);
  }
  for (const control of findAll("#filter [name]", part)) {
    if (control.type === "checkbox") control.checked = filter.status.includes(control.value);
    else setValue(control, filter[control.name]);
  }
}

/** To set the value it already has would move the caret. */
function setValue(control, value) {
  if (control.value !== value) control.value = value;
}
