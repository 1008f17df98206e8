// The graph editor. It needs no kernel: `changed(drawing)` is told of each finished edit.

import { button, enable, html, keyed, svg } from "./dom.js";
import { gestures, keepingFocus } from "./gestures.js";

const [WIDE, HIGH, RADIUS] = [648, 290, 13];
const HELP = {
  nothing: "Click empty space to add a vertex. Click a vertex or an edge to select it. " +
    "Drag a vertex to move it (keyboard: arrows, Enter, and Shift with an arrow).",
  vertex: "Click another vertex to join the two, or this one again to let it go.",
  edge: "Type a capacity, or leave it empty for no limit.",
};
const edgeKey = ({ u, v }) => `${u},${v}`;
const clamp = (x, most) => Math.max(RADIUS + 2, Math.min(x, most - RADIUS - 2));

export class Editor {
  constructor(drawing, changed) {
    Object.assign(this, { drawing, changed, past: [] });
    [this.edges, this.vertices] = [svg("g"), svg("g")];
    const page = { class: "picture page", viewBox: `0 0 ${WIDE} ${HIGH}`, role: "group" };
    this.root = svg("svg", { ...page, "aria-label": "The drawing" }, this.edges, this.vertices);
    const onchange = () => this.edit((drawing) => drawing.directed = this.directed.checked);
    this.directed = html("input", { type: "checkbox", onchange });
    this.text = html("input", { type: "text", size: 7, onchange: () => this.retype() });
    this.caption = html("span");
    this.field = html("label", {}, this.caption, this.text);
    this.undo = button("Undo", () => this.past.length && this.publish(this.past.pop()));
    this.remove = button("Delete", () => this.delete(this.selected));
    this.ends = ["source", "sink"].map((end) => button(`Make ${end}`, () => this.mark(end)));
    const clear = (d) => Object.assign(d, { vertices: [], edges: [], source: null, sink: null });
    const tools = html(
      "div",
      { class: "row" },
      button("Add vertex", () => this.add(this.freeSpot())),
      ...this.ends,
      this.remove,
      this.undo,
      button("Clear", () => this.edit(clear)),
      html("label", {}, this.directed, "directed"),
    );
    this.help = html("span", { role: "status" });
    this.node = html(
      "div",
      { class: "editor" },
      tools,
      html("div", { class: "scroller" }, this.root),
      html("div", { class: "row help" }, this.field, this.help),
    );

    const moved = (drawing, node, [dx, dy]) => {
      const vertex = drawing.vertices.find(({ id }) => id === node.key);
      Object.assign(vertex, { x: clamp(vertex.x + dx, WIDE), y: clamp(vertex.y + dy, HIGH) });
      return drawing;
    };
    gestures(this.root, {
      draggable: (node) => node.parentNode === this.vertices,
      click: (node, point) => this.click(node, point),
      drag: (node, shift) => this.draw(moved(structuredClone(this.drawing), node, shift)),
      drop: (node, shift) => this.edit((drawing) => moved(drawing, node, shift)),
      cancel: () => this.draw(),
    });
    this.root.addEventListener("keydown", (event) => {
      if (event.key === "Delete" || event.key === "Backspace") this.delete(event.target.key);
      if (event.key === "Escape") this.select();
    });
    this.draw();
  }

  // A selection is a vertex's id, which is a number, or an edge's key, which is text.
  find(key, { vertices, edges } = this.drawing) {
    return vertices.find(({ id }) => id === key) ?? edges.find((edge) => edgeKey(edge) === key);
  }

  select(key) {
    this.selected = key;
    this.draw();
  }

  edit(change) {
    const drawing = structuredClone(this.drawing);
    change(drawing);
    this.past.push(this.drawing);
    this.publish(drawing);
  }

  publish(drawing) {
    this.drawing = drawing;
    this.draw();
    this.changed(drawing);
  }

  click(node, point) {
    const [u, v] = [this.selected, node?.key];
    if (!node) return typeof u === "number" ? this.select() : this.add(point);
    if (typeof u !== "number" || typeof v !== "number" || u === v) {
      return this.select(u === v ? undefined : v);
    }
    const old = this.find(`${u},${v}`) ?? (!this.drawing.directed && this.find(`${v},${u}`));
    if (old) return this.select(edgeKey(old));
    this.selected = `${u},${v}`;
    this.edit((drawing) => drawing.edges.push({ u, v, capacity: "1" }));
  }

  add({ x, y }) {
    const names = this.drawing.vertices.map(({ name }) => name);
    const numbered = names.length && names.every((name) => /^\d+$/.test(name));
    const offered = [...numbered ? "" : "abcdefghijklmnopqruvwxyz", ...names.keys(), names.length];
    const name = offered.map(String).find((name) => !names.includes(name));
    this.selected = undefined;
    this.edit((d) => d.vertices.push({ id: d.next++, name, x: clamp(x, WIDE), y: clamp(y, HIGH) }));
  }

  freeSpot() {
    const spots = Array.from(
      { length: 45 },
      (_, i) => ({ x: 44 + i % 9 * 70, y: 35 + (i / 9 | 0) * 55 }),
    );
    const room = (p) =>
      Math.min(90, ...this.drawing.vertices.map((v) => Math.hypot(v.x - p.x, v.y - p.y)));
    return spots.reduce((best, spot) => room(spot) > room(best) ? spot : best);
  }

  delete(key) {
    if (!this.find(key)) return;
    this.edit((drawing) => {
      drawing.vertices = drawing.vertices.filter(({ id }) => id !== key);
      drawing.edges = drawing.edges.filter((e) => ![e.u, e.v, edgeKey(e)].includes(key));
      for (const end of ["source", "sink"]) if (drawing[end] === key) drawing[end] = null;
    });
  }

  mark(end) {
    const v = this.selected, other = end === "source" ? "sink" : "source";
    if (typeof v !== "number") return;
    this.selected = undefined;
    this.edit((d) => Object.assign(d, { [end]: v, [other]: d[other] === v ? d[end] : d[other] }));
  }

  retype() {
    const [key, text] = [this.typing, this.text.value.trim()];
    if (!this.find(key)) return;
    if (typeof key !== "number") {
      if (/^(\d+\.?\d*|\.\d+)?$/.test(text)) this.edit((d) => this.find(key, d).capacity = text);
      else this.help.textContent = `A capacity is a number such as 3 or 2.5, not “${text}”.`;
    } else if (text && this.drawing.vertices.every((v) => v.name !== text || v.id === key)) {
      this.edit((drawing) => this.find(key, drawing).name = text);
    } else this.help.textContent = "Each vertex needs a name of its own.";
  }

  draw(drawing = this.drawing) {
    const chosen = this.find(this.selected);
    if (!chosen) this.selected = undefined;
    const kind = !chosen ? "nothing" : "id" in chosen ? "vertex" : "edge";
    const render = (layer, items, keyOf, parts) => {
      const create = () => svg("g", { role: "button", tabindex: -1 }, svg("path"), svg("g"));
      keyed(layer, items, keyOf, create).forEach((node, i) => {
        const [name, reach, ...shapes] = parts(items[i], drawing);
        node.setAttribute("aria-label", name);
        node.setAttribute("aria-pressed", node.key === this.selected);
        node.firstChild.setAttribute("d", reach); // it outlives a redraw, as a touch needs
        node.lastChild.replaceChildren(...shapes);
      });
    };
    keepingFocus(this.root, () => {
      render(
        this.edges,
        drawing.edges.filter(({ u, v }) => u !== v),
        edgeKey,
        this.edgeParts.bind(this),
      );
      render(this.vertices, drawing.vertices, ({ id }) => id, vertexParts);
    });
    this.directed.checked = drawing.directed;
    this.field.hidden = !chosen;
    this.caption.textContent = kind === "vertex" ? "Name" : "Capacity";
    [this.typing, this.text.value] = [this.selected, chosen?.name ?? chosen?.capacity ?? ""];
    this.help.textContent = HELP[kind];
    this.ends.forEach((node) => enable(node, kind === "vertex"));
    enable(this.remove, !!chosen);
    enable(this.undo, this.past.length > 0);
  }

  edgeParts(edge, drawing) {
    const [a, b] = [this.find(edge.u, drawing), this.find(edge.v, drawing)];
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const [dx, dy] = [(b.x - a.x) / length, (b.y - a.y) / length];
    const aside = this.find(`${edge.v},${edge.u}`, drawing) ? 6 : 0; // clear of the opposite arc
    const at = (
      along,
      left,
    ) => [a.x + along * dx + (aside + left) * dy, a.y + along * dy - (aside + left) * dx];
    const end = length - RADIUS - 1,
      neck = end - (drawing.directed ? 9 : 0),
      [x, y] = at(length / 2, 10);
    const head = drawing.directed ? `M${at(end, 0)} ${at(neck, 3.6)} ${at(neck, -3.6)}Z` : "";
    return [
      drawing.directed ? `arc ${a.name}→${b.name}` : `edge ${a.name}–${b.name}`,
      `M${at(RADIUS, 7)} ${at(end, 7)} ${at(end, -7)} ${at(RADIUS, -7)}Z`,
      svg("path", { class: "line", d: `M${at(RADIUS, 0)} ${at(neck, 0)}${head}` }),
      svg("text", { x, y, class: "halo capacity" }, edge.capacity),
    ];
  }
}

function vertexParts({ id, name, x, y }, drawing) {
  const end = ["source", "sink"].find((end) => drawing[end] === id);
  const [reach, side] = [RADIUS + 5, 2 * RADIUS];
  const above = name.length > 3 ? reach + 4 : 0;
  return [
    `vertex ${name}`,
    `M${x - reach} ${y}a${reach} ${reach} 0 1 0 ${2 * reach} 0a${reach} ${reach} 0 1 0 ${
      -2 * reach
    } 0`,
    svg("rect", { x: x - RADIUS, y: y - RADIUS, width: side, height: side, rx: end ? 2 : RADIUS }),
    svg("text", { x, y: y - above, class: "halo" }, name),
    svg("text", { x, y: y + reach + 4, class: "halo" }, end ?? ""),
  ];
}
