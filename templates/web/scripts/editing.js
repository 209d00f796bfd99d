// The inputs at findings and rods. An editor is "held" while it shows something other than the value in force.
import { announce, find, findAll, steadily, word } from "./page.js";
import { revise, work } from "./session.js";

const controlOf = (editor) => find("input, select", editor);

export const verdictText = () => ["#headline", "#counts", "#edits:not([hidden]) p"].map((each) => find(each)?.textContent);

export function hold(editor) {
  editor.toggleAttribute("data-held", true);
}

/** Show the value in force again. */
export function release(editor) {
  editor.removeAttribute("data-held");
  showError(editor, "");
  controlOf(editor).value = editor.dataset.value;
}

export function leave(editor) {
  if (controlOf(editor).value === editor.dataset.value) release(editor);
}

export async function submit(editor) {
  const { id, field, finding } = editor.dataset;
  const { value } = controlOf(editor);
  const { file } = work;
  hold(editor);
  try {
    await revise(
      // Had another file been opened meanwhile, the edit would not be meant for it.
      (now) => (now.file === file ? { edits: [...now.edits, { id, field, value, finding }] } : {}),
      () => {
        showError(editor, "");
        if (controlOf(editor).value === value) editor.removeAttribute("data-held");
      },
    );
    announce(word("applied"), editor.closest(".finding")?.querySelector("h3").textContent, ...verdictText());
  } catch (refusal) {
    steadily(() => showError(editor, `${refusal.message}\n${word("not_applied")}`));
    if (editor.contains(document.activeElement)) find(".error", editor).scrollIntoView({ block: "nearest" });
    announce(refusal.message, word("not_applied"));
  }
}

export async function undo() {
  await revise(
    (now) => ({ edits: now.edits.slice(0, -1) }),
    () => findAll(".editor[data-held]").forEach(release),
  );
  if (!work.changes) find("#verdict").focus({ preventScroll: true });
  announce(word("undone"), ...verdictText());
}

function showError(editor, text) {
  find(".error", editor).textContent = text;
  if (text) controlOf(editor).setAttribute("aria-invalid", "true");
  else controlOf(editor).removeAttribute("aria-invalid");
}
