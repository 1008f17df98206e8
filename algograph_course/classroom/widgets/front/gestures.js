// Clicks and drags on the elements of an svg that have role="button", by pointer or keyboard.

import { ARROWS, pointOf } from "./dom.js";

const NUDGE = 12; // points for each press of Shift and an arrow
const SLACK = 4; // pixels that a click may wander

/**
 * `on` has draggable(node), click(node, point), drag(node, shift), drop(node, shift) and cancel().
 * A click on the background has no node. The root holds the pointer, since a drag redraws the rest.
 */
export function gestures(root, on) {
  let held = null;
  const targets = () => [...root.querySelectorAll("[role=button]")];
  const under = (event) => event.target.closest("[role=button]");
  const release = () => {
    const last = held;
    held = null;
    if (last?.shift) on.drop(last.node, last.shift);
    return last;
  };
  const cancel = () => {
    if (held?.shift) on.cancel();
    held = null;
  };

  root.addEventListener("touchstart", (event) => {
    if (under(event) && on.draggable(under(event))) event.preventDefault(); // or the page scrolls
  }, { passive: false });
  root.addEventListener("pointerdown", (event) => {
    if (event.button || !event.isPrimary) return;
    const node = under(event), matrix = (node?.parentNode ?? root).getScreenCTM();
    held = { node, matrix, first: event, start: pointOf(event, matrix) };
    if (node && on.draggable(node)) root.setPointerCapture(event.pointerId);
  });
  root.addEventListener("pointermove", (event) => {
    if (!held?.first) return;
    const far = Math.hypot(event.clientX - held.first.clientX, event.clientY - held.first.clientY);
    if (!held.shift && far < SLACK) return;
    if (!held.node || !on.draggable(held.node)) return far > 3 * SLACK && cancel();
    const { x, y } = pointOf(event, held.matrix);
    held.shift = [x - held.start.x, y - held.start.y];
    on.drag(held.node, held.shift);
  });
  root.addEventListener("pointerup", () => {
    const last = release();
    if (last && !last.shift) on.click(last.node, last.start);
  });
  root.addEventListener("pointercancel", cancel);
  root.addEventListener("click", (event) => { // from assistive technology, with no pointer
    if (event.detail === 0 && under(event)) on.click(under(event));
  });

  root.addEventListener("focusin", (event) => { // the whole picture is one stop for Tab
    if (under(event)) targets().forEach((node) => node.tabIndex = node === event.target ? 0 : -1);
  });
  root.addEventListener("keydown", (event) => {
    const node = under(event), way = ARROWS[event.key];
    if (!node) return;
    if (event.key === "Enter" || event.key === " ") on.click(node);
    else if (event.key === "Escape") cancel();
    else if (way && event.shiftKey && on.draggable(node)) {
      held ??= { node, shift: [0, 0] };
      held.shift = way.map((x, i) => (held.shift?.[i] ?? 0) + x * NUDGE);
      on.drag(node, held.shift);
    } else if (way) {
      const all = targets();
      all.at((all.indexOf(node) + way[0] + way[1]) % all.length).focus();
    } else return;
    event.preventDefault();
  });
  root.addEventListener("keyup", (event) => event.key === "Shift" && !held?.first && release());
  root.addEventListener("focusout", () => !held?.first && release());
}

/** Run `redraw`, and see that the picture still has a stop for Tab, and the focus if it had it. */
export function keepingFocus(root, redraw) {
  const focused = root.getRootNode().activeElement;
  const inside = root.contains(focused);
  redraw();
  const stop = root.querySelector("[tabindex='0']") ?? root.querySelector("[role=button]");
  stop?.setAttribute("tabindex", 0);
  if (inside) (root.contains(focused) ? focused : stop)?.focus({ preventScroll: true });
}
