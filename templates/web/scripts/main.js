// What each event does. All are heard on the document, because its body is replaced with the language.
import { hold, leave, release, submit, undo } from "./editing.js";
import { download, open, openExample, refused, remove, save, take } from "./files.js";
import { attempt, find, findAll } from "./page.js";
import { getFile } from "./server.js";
import { OPEN_FINDINGS, filter, mayLoseEdits, setFilter } from "./session.js";
import { moveAmongTabs, searchRules, showAll, showPage, showRule, showTab, switchLanguage } from "./views.js";

const ACTIONS = {
  tab: ({ value }) => showTab(value),
  more: () => setFilter({ pages: filter.pages + 1 }),
  undecided() {
    setFilter({ ...OPEN_FINDINGS, status: ["unknown"] });
    showTab("findings");
    find("#tab-findings").focus();
  },
  page: ({ value }) => attempt(() => showPage(value)),
  rule: ({ value }) => attempt(() => showRule(value)),
  example: ({ value, dataset }) => attempt(() => openExample(value, dataset.previous)),
  form: ({ value, dataset }) => attempt(async () => save(await getFile(`forms/${value}.xlsx`, { type: dataset.type }))),
  download: ({ value }) => attempt(() => download(value)),
  remove: ({ value }) => attempt(() => remove(value)),
  undo: () => attempt(undo),
  language: ({ value }) =>
    attempt(async () => {
      await switchLanguage(value);
      if (refused) await open(refused);
    }),
};

function on(type, selector, handle) {
  document.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (target) handle(target, event);
  });
}

function receive(role, files) {
  if (files.length) attempt(() => showPage("audit").then(() => take(role, files)));
}

function markDropZone(zone) {
  for (const each of findAll(".drop")) each.classList.toggle("over", each === zone);
}

const dropZone = (event) => event.target.closest(".drop") ?? find(".drop");

on("click", "[data-action]", (button) => ACTIONS[button.dataset.action](button));
on("keydown", "[role=tab]", (_, event) => moveAmongTabs(event));

on("input", ".editor", hold);
on("change", ".editor", submit);
on("focusout", ".editor", leave);
on("keydown", ".editor", (editor, event) => event.key === "Escape" && !event.isComposing && release(editor));

on("submit", "#filter", (_, event) => event.preventDefault());
on("input", "#filter", (form) => {
  const values = new FormData(form);
  setFilter({ ...Object.fromEntries(values), status: values.getAll("status") });
});
on("input", "#rule-search", ({ value }) => searchRules(value));

on("change", "[type=file]", (input) => {
  receive(input.id, [...input.files]);
  input.value = ""; // or the same file, mended, could not be chosen again
});
// A file dropped beside the boxes is this year's. Left to itself, the browser would leave the page for it.
on("dragover", "html", (_, event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  markDropZone(dropZone(event));
});
on("dragleave", "html", () => markDropZone(null));
on("drop", "html", (_, event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  markDropZone(null);
  receive(dropZone(event).dataset.role, [...event.dataTransfer.files]);
});

addEventListener("beforeunload", (event) => {
  if (mayLoseEdits() || find(".editor[data-held]")) event.preventDefault();
});

showAll();
