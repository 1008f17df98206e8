// Playing and scrubbing through a run, from the frames that the browser already holds.

import { button, enable, html } from "./dom.js";

const AHEAD = 400; // frames fetched on either side of the one on show
const RUNS_KEPT = 8;

export class Player {
  /** `show(frame)` draws; `moved()` hears of each step, whether or not its frame is here. */
  constructor(show, moved) {
    Object.assign(this, { show, moved, runs: new Map() });
    this.toggle = button("Play", () => this.play(!this.timer));
    this.back = button("Back", () => this.seek(this.step - 1));
    this.forward = button("Forward", () => this.seek(this.step + 1));
    const oninput = () => this.seek(+this.slider.value);
    this.slider = html("input", { type: "range", "aria-label": "Step", min: 0, oninput });
    this.place = html("span", { class: "place" });
    const parts = [this.toggle, this.back, this.forward, this.slider, this.place];
    this.node = html("div", { class: "row player" }, ...parts);
  }

  /** Take up a run. It brings all its `frames`, or only the `frame` of its present step. */
  load({ run, count = 0, step = 0, interval = 1100, frame, frames }) {
    this.play(false);
    Object.assign(this, { run, count, interval, stuck: false });
    this.node.hidden = !count;
    if (!count) return;
    this.frames = this.runs.get(run) ?? frames ?? [];
    this.runs.delete(run);
    this.runs.set(run, this.frames);
    if (this.runs.size > RUNS_KEPT) this.runs.delete(this.runs.keys().next().value);
    this.frames[step] ??= frame;
    this.slider.max = count - 1;
    this.go(step);
  }

  /** The steps still to fetch, the most urgent first. */
  missing() {
    const near = Array.from(
      { length: 2 * AHEAD },
      (_, i) => this.step + (i < AHEAD ? i : AHEAD - i - 1),
    );
    return this.stuck ? [] : near.filter((k) => k >= 0 && k < this.count && !this.frames[k]);
  }

  receive(run, { frames, failed }) {
    if (run !== this.run) return;
    const waiting = !this.frames[this.step];
    Object.assign(this.frames, frames);
    this.stuck = failed || !frames;
    if (waiting) this.go(this.step);
  }

  seek(step) {
    this.play(false);
    this.go(Math.max(0, Math.min(step, this.count - 1)));
    this.moved();
  }

  go(step) {
    this.slider.value = this.step = step;
    const place = `step ${step + 1} of ${this.count}`;
    this.slider.setAttribute("aria-valuetext", place);
    this.place.textContent = place;
    this.place.classList.toggle("waiting", !this.frames[step]);
    enable(this.back, step > 0);
    enable(this.forward, step < this.count - 1);
    if (this.frames[step]) this.show(this.frames[step]);
  }

  play(on) {
    clearInterval(this.timer);
    this.toggle.textContent = on ? "Pause" : "Play";
    if (on && this.step === this.count - 1) this.go(0);
    this.timer = on && setInterval(() => {
      if (this.frames[this.step + 1]) this.go(this.step + 1);
      if (this.step === this.count - 1) this.play(false);
      this.moved();
    }, this.interval);
  }
}
