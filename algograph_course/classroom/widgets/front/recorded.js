// A widget in the book, answered from a recording of its frames.
// `player` in _recording.py defines SHEET.

import { Widget } from "./widget.js";

const ALONE = "Here the controls move one at a time. The notebook has the rest.";

async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const recording = await new Response(stream).json();
  const part = (number) => recording.parts[number];
  for (const frame of Object.values(recording.runs).flatMap((run) => run.frames)) {
    frame.blocks &&= frame.blocks.map((block) => block.map(part));
    frame.targets &&= frame.targets.map(part);
  }
  return recording;
}

async function play(element, packed) {
  const { start, runs, drawing } = await unpack(packed);
  const show = (run, note) => {
    const { frames } = runs[run], count = frames.length > 1 ? frames.length : 0;
    widget.update({ ...runs[run], run, count, drawing, frame: frames[0], ...note });
  };
  const ask = ({ type, name, index }) => {
    if (type === "set") {
      const moved = (controls) => controls.map((c) => c.name === name ? index : c.index).join();
      const [both, alone] = [moved(widget.state.controls), moved(runs[start].controls)];
      if (runs[both]) show(both);
      else show(runs[alone] ? alone : start, { note: ALONE });
    } else if (type === "edit") widget.draw(); // the recorded answer was for another graph
    return Promise.resolve({});
  };
  element.replaceChildren();
  const widget = new Widget(element, SHEET, ask, new AbortController().signal);
  show(start);
}

globalThis.algograph = Object.assign(globalThis.algograph ?? {}, { play });
