// A frame's picture, under an overlay of targets. A narrow window gets its panels stacked.

import { html, keyed, svg } from "./dom.js";
import { gestures, keepingFocus } from "./gestures.js";

const LAYERS = ["cell", "spot", "edge", "vertex"]; // the later ones lie on top
const LEGIBLE = 1.0; // pixels to a point, below which the panels are stacked
const SMALLEST = 0.8; // and below which the picture scrolls instead of shrinking
const PAD = 5;

const kindOf = (name) => name.split(":")[0];
const among = (kinds, name) =>
  kinds?.includes(kindOf(name)) || kinds?.includes(`${kindOf(name)}:${name.split(":").at(-1)}`);

export class Stage {
  /** `act(event, coalesce)` takes the reader's moves. */
  constructor(act) {
    this.art = svg("g", { "aria-hidden": "true" });
    this.overlay = svg("g");
    this.ghost = svg("path", { class: "ghost" });
    this.root = svg("svg", { class: "picture", role: "group" }, this.art, this.overlay, this.ghost);
    this.scroller = html("div", { class: "scroller" }, this.root);
    this.key = html("div", { class: "key" });
    this.tip = html("div", { class: "tip" });
    this.node = html("div", { class: "stage" }, this.scroller, this.key, this.tip);
    this.rules = {};
    this.boxes = [];

    const over = (event) => this.point(event.target.target?.[0]);
    this.root.addEventListener("pointerover", over);
    this.root.addEventListener("focusin", over);
    this.root.addEventListener("focusout", () => this.point());
    this.root.addEventListener("pointerleave", (e) => e.pointerType === "touch" || this.point());
    const move = (type, node, shift) => act({ type, target: node.key, shift }, type === "drag");
    gestures(this.root, {
      draggable: (node) => among(this.rules.drag, node.key),
      click: (node) => {
        this.point(node?.key);
        if (node && among(this.rules.click, node.key)) move("click", node);
      },
      drag: (node, shift) => {
        this.carried ??= [node.getAttribute("d"), node.parentNode.getAttribute("transform") ?? ""];
        this.ghost.setAttribute("d", this.carried[0]);
        this.ghost.setAttribute("transform", `${this.carried[1]} translate(${shift})`);
        move("drag", node, shift);
      },
      drop: (node, shift) => (this.letGo(), move("drop", node, shift)),
      cancel: () => (this.letGo(), act({ type: "cancel" })),
    });
    new ResizeObserver(() => requestAnimationFrame(() => this.arrange())).observe(this.node);
  }

  letGo() {
    this.carried = null;
    this.ghost.removeAttribute("d");
  }

  /** `rules` says what can be clicked and dragged, what is hinted at, and which run this is. */
  show(frame, rules) {
    this.node.hidden = !frame?.blocks;
    if (this.node.hidden) return;
    if (rules.scene !== this.rules.scene) this.boxes = [];
    [this.frame, this.rules] = [frame, rules];
    this.root.setAttribute("aria-label", `Picture. ${frame.caption}`);
    const indices = frame.blocks.map((_, i) => i);
    keyed(this.art, indices, String, () => svg("g")).forEach((group, i) => {
      const markup = frame.blocks[i].join("");
      if (group.markup !== markup) group.innerHTML = group.markup = markup;
    });
    if (!this.carried) keepingFocus(this.root, () => this.cover(indices));
    this.key.replaceChildren(
      ...frame.key.map(([text, look]) =>
        html(
          "span",
          {},
          svg("svg", { viewBox: "-13 -8 26 16", "aria-hidden": "true" }, svg("path", look)),
          text,
        )
      ),
    );
    this.point(this.pointed);
    this.arrange();
  }

  cover(indices) {
    const depth = ([name]) => LAYERS.indexOf(kindOf(name));
    const create = () => svg("path", { role: "button", tabindex: -1 });
    keyed(this.overlay, indices, String, () => svg("g")).forEach((group, i) => {
      const targets = this.frame.targets.filter((t) => t[1] === i).sort((a, b) =>
        depth(a) - depth(b)
      );
      keyed(group, targets, ([name]) => name, create).forEach((node, k) => {
        const [name, , label, tip, , outline] = node.target = targets[k];
        node.setAttribute("d", outline);
        node.setAttribute("aria-label", label);
        node.setAttribute("aria-description", tip);
        node.setAttribute("class", `target ${kindOf(name)}`);
        node.classList.toggle("clickable", !!among(this.rules.click, name));
        node.classList.toggle("draggable", !!among(this.rules.drag, name));
        node.classList.toggle("hinted", name === this.rules.hinted);
      });
    });
  }

  /** Light a target, and all that stands for the same thing in any panel. */
  point(name) {
    this.pointed = name;
    const nodes = [...this.overlay.querySelectorAll(".target")];
    const [, , label, tip, subjects = []] = nodes.find((node) => node.key === name)?.target ?? [];
    nodes.forEach((node) => node.classList.toggle("lit", subjects.includes(node.target[4][0])));
    this.tip.textContent = label ? label + (tip && `: ${tip}`) : "";
  }

  arrange() {
    const room = this.node.clientWidth / LEGIBLE;
    if (!this.frame || !room || this.carried) return;
    let [width, height] = this.frame.size;
    const shifts = [];
    if (room < width) {
      const rows = [];
      [...this.art.children].forEach((group, i) => {
        const box = this.boxOf(group, i);
        if (!box) return;
        const wide = box[2] - box[0];
        if (!rows.length || rows.at(-1).wide + wide > room) rows.push({ wide: 0, blocks: [] });
        rows.at(-1).blocks.push([i, box, rows.at(-1).wide]);
        rows.at(-1).wide += wide;
      });
      [width, height] = [Math.max(room / 1.3, ...rows.map((row) => row.wide)), 0];
      for (const { wide, blocks } of rows) {
        for (const [i, box, x] of blocks) {
          shifts[i] = [(width - wide) / 2 + x - box[0], height - box[1]];
        }
        height += Math.max(...blocks.map(([, box]) => box[3] - box[1]));
      }
    }
    for (const layer of [this.art, this.overlay]) {
      [...layer.children].forEach((g, i) =>
        g.setAttribute("transform", `translate(${shifts[i] ?? 0})`)
      );
    }
    this.root.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.root.style.minWidth = `${SMALLEST * width}px`;
    this.root.style.maxHeight = shifts.length ? "none" : `max(66vh, ${1.2 * height}px)`;
  }

  /** All that a panel has covered so far in this run, so that it holds still between frames. */
  boxOf(group, i) {
    const { x, y, width, height } = group.getBBox(), [right, foot] = this.frame.size;
    if (!width) return null;
    const old = this.boxes[i] ?? [Infinity, Infinity, 0, 0];
    return this.boxes[i] = [
      Math.min(old[0], Math.max(x - PAD, 0)),
      Math.min(old[1], Math.max(y - PAD, 0)),
      Math.max(old[2], Math.min(x + width + PAD, right)),
      Math.max(old[3], Math.min(y + height + PAD, foot)),
    ];
  }
}
