// Brings part of the page into line with new HTML while keeping its elements, and so the focus, the caret
// and a half-composed Chinese word.

export function morph(target, html) {
  const fresh = document.createElement("template");
  fresh.innerHTML = html;
  morphChildren(target, fresh.content);
}

/** Elements pair up by id, and the rest by their order among their own kind. */
function byKey(parent) {
  const seen = new Map();
  return new Map(
    Array.from(parent.childNodes, (node) => {
      const kind = node.id ? `#${node.id}` : node.nodeName;
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      return [`${kind} ${seen.get(kind)}`, node];
    }),
  );
}

function morphChildren(target, source) {
  const [old, fresh] = [byKey(target), byKey(source)];
  for (const [key, node] of old) if (!fresh.has(key)) node.remove();
  const wanted = Array.from(fresh, ([key, node]) => (old.has(key) ? morphNode(old.get(key), node) : node));
  // To move the focused element would blur it, so the others are arranged around it.
  const fixed = wanted.findIndex((node) => node.contains(document.activeElement));
  for (let index = wanted.length - 1, next = null; index >= 0; next = wanted[index--]) {
    const node = wanted[index];
    const isPlaced = node.parentNode === target && node.nextSibling === next;
    if (index !== fixed && !isPlaced) target.insertBefore(node, next);
  }
}

function morphNode(node, fresh) {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    if (node.nodeValue !== fresh.nodeValue) node.nodeValue = fresh.nodeValue;
  } else if (node.hasAttribute("data-held")) {
    node.dataset.value = fresh.dataset.value; // an input being typed in, or showing its error
  } else {
    for (const name of node.getAttributeNames()) {
      if (name !== "open" && !fresh.hasAttribute(name)) node.removeAttribute(name);
    }
    for (const { name, value } of fresh.attributes) {
      if (node.getAttribute(name) !== value) node.setAttribute(name, value);
    }
    morphChildren(node, fresh);
  }
  return node;
}
