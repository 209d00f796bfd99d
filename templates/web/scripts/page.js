// Small services of the page. Its wording comes from the server, in the page's language.

export const find = (selector, within = document) => within.querySelector(selector);

export const findAll = (selector, within = document) => [...within.querySelectorAll(selector)];

export const word = (key) => find(`[data-word="${key}"]`).textContent;

/** Tell a screen reader. A new node is read out even if the words are those of last time. */
export function announce(...sentences) {
  find("#announcer").replaceChildren(sentences.filter(Boolean).join(" "));
}

/** Show a refusal at the top of the page, or with none, clear the last. */
export function notify(refusal) {
  const notice = find("#notice");
  if (!refusal) return notice.replaceChildren();
  if (refusal.html) {
    notice.innerHTML = refusal.html;
  } else {
    const line = document.createElement("p");
    Object.assign(line, { className: "callout bad problems", textContent: refusal.message });
    notice.replaceChildren(line);
  }
  notice.scrollIntoView({ block: "nearest" });
}

let jobs = 0;

/** Do something that may take seconds, or fail. */
export async function attempt(job) {
  jobs += 1;
  find("#working").hidden = false;
  notify();
  announce(word("working"));
  try {
    await job();
  } catch (refusal) {
    notify(refusal);
  } finally {
    jobs -= 1;
    find("#working").hidden = !jobs;
  }
}

/** Make a change without moving what has the focus on the screen, whatever comes or goes above it. */
export function steadily(change) {
  const anchor = document.activeElement.closest("[role=tabpanel] *");
  const before = anchor?.getBoundingClientRect().top;
  const panel = anchor?.closest("[role=tabpanel]");
  change();
  if (anchor?.isConnected) scrollBy(0, anchor.getBoundingClientRect().top - before);
  else panel?.focus({ preventScroll: true });
}
