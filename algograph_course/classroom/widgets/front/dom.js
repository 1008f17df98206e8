// Building elements. Text always goes in as text, never as markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  node.append(...children);
  return node;
}

export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(name, onclick) {
  return html("button", { type: "button", onclick }, name);
}

/** Grey a button out. It stays focusable, so that the keyboard does not lose its place. */
export function enable(node, enabled) {
  node.setAttribute("aria-disabled", !enabled);
}

/** Make `parent` hold one child for each key, reusing the old ones so that focus survives. */
export function keyed(parent, items, keyOf, create) {
  const old = new Map([...parent.children].map((node) => [node.key, node]));
  const nodes = items.map((item) => {
    const key = keyOf(item);
    const node = old.get(key) ?? Object.assign(create(item), { key });
    old.delete(key);
    return node;
  });
  old.forEach((node) => node.remove());
  nodes.forEach((node, i) => {
    if (parent.children[i] !== node) parent.insertBefore(node, parent.children[i] ?? null);
  });
  return nodes;
}

/** Where a pointer event is, in the coordinates that `matrix` maps to the screen. */
export function pointOf(event, matrix) {
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix.inverse());
}

export const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A box in a shadow root of its own, which follows the page's theme until `signal` aborts. */
export function enclosure(element, sheet, signal) {
  const box = html("div", { class: "widget", role: "group" });
  const host = html("div", { class: "algograph-view", "data-lm-suppress-shortcuts": "true" });
  host.attachShadow({ mode: "open" }).append(html("style", {}, sheet), box);
  host.addEventListener("keydown", (event) => event.stopPropagation()); // or the notebook acts too
  element.append(host);
  const dark = "[data-jp-theme-light=false], [data-theme=dark], .vscode-dark";
  const roots = [document.documentElement, document.body];
  const follow = () => box.classList.toggle("dark", roots.some((root) => root.matches(dark)));
  const observer = new MutationObserver(follow);
  roots.forEach((root) => observer.observe(root, { attributes: true }));
  signal.addEventListener("abort", () => observer.disconnect());
  follow();
  return box;
}
