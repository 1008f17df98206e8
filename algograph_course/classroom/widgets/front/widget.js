// A whole widget: its controls, player, picture, code and words.

import { button, enable, enclosure, html, keyed } from "./dom.js";
import { Editor } from "./editor.js";
import { Player } from "./player.js";
import { Stage } from "./stage.js";

const MARKS = { holds: "✓", broken: "✗ broken", pending: "… mid-step" };
const PATIENCE = 2500; // milliseconds before the widget says that it is waiting

export class Widget {
  /** `ask(event)` takes an event to whatever answers it, and promises the reply. */
  constructor(element, sheet, ask, signal) {
    Object.assign(this, { ask, signal, queue: [], state: {} });
    this.stage = new Stage((event, latest) => this.act(event, latest && "drag"));
    this.player = new Player((frame) => this.draw(frame), () => {
      this.act({ type: "seek", run: this.player.run, step: this.player.step }, "seek");
    });
    this.title = html("div", { class: "title" });
    this.note = html("div", { class: "note" });
    this.controls = html("div", { class: "controls" });
    this.buttons = html("div", { class: "buttons" });
    this.sketch = html("div", { class: "sketch" });
    this.code = html("div", { class: "code", tabindex: 0, role: "group", "aria-label": "Code" });
    this.alert = html("div", { class: "alert", role: "alert" });
    this.hint = html("div", { class: "hint", role: "status" });
    this.caption = html("div", { class: "caption", "aria-live": "polite" });
    this.invariants = html("div", { class: "invariants" });
    this.variables = html("div", { class: "variables" });
    this.box = enclosure(element, sheet, signal);
    this.box.append(
      this.title,
      this.note,
      html("div", { class: "row" }, this.controls, this.buttons),
      this.player.node,
      this.sketch,
      html("div", { class: "views" }, this.code, this.stage.node),
      this.alert,
      this.hint,
      this.caption,
      html("div", { class: "facts" }, this.invariants, this.variables),
    );
    new IntersectionObserver((entries) => {
      this.visible = entries.at(-1).isIntersecting;
      this.pump();
    }).observe(this.box);
    signal.addEventListener("abort", () => this.player.play(false));
  }

  update(state) {
    const old = this.state;
    this.state = state;
    this.title.textContent = state.title;
    this.box.setAttribute("aria-label", state.title);
    this.alert.textContent = state.alert ?? "";
    this.hint.textContent = state.hint?.[0] ?? "";
    this.note.textContent = state.note ?? "";
    if (state.drawing && !this.editor) {
      this.editor = new Editor(
        state.drawing,
        (drawing) => this.act({ type: "edit", drawing }, "edit"),
      );
      this.sketch.append(this.editor.node);
    }
    this.code.hidden = !state.listing;
    if (JSON.stringify(state.listing) !== JSON.stringify(old.listing)) {
      this.list(state.listing ?? []);
    }
    if (!this.queue.some(([event]) => event.type === "set")) this.offer(state.controls);
    const buttons = state.buttons ?? [];
    keyed(
      this.buttons,
      buttons,
      ([name]) => name,
      ([name, type]) => button(name, () => this.act({ type, name })),
    )
      .forEach((node, i) => {
        enable(node, buttons[i][2]);
        node.classList.toggle("hinted", state.hint?.[1] === node.key);
      });
    if (!state.alert || state.run !== old.run || !state.count) this.player.load(state);
    if (!state.count) this.draw(state.frame);
    this.pump();
  }

  offer(controls) {
    const shown = controls.filter(({ kind, labels }) => kind !== "menu" || labels.length > 1);
    const create = ({ name, title, kind, labels }) => {
      const input = kind === "menu"
        ? html("select", {}, ...labels.map((label, value) => html("option", { value }, label)))
        : html(
          "input",
          kind === "switch" ? { type: "checkbox" } : { type: "range", max: labels.length - 1 },
        );
      const reading = html("span", { "aria-hidden": "true" });
      const node = html("label", { class: kind }, html("span", {}, title), input, reading);
      node.set = (index) => {
        input[kind === "switch" ? "checked" : "value"] = index;
        if (kind === "slider") {
          input.setAttribute("aria-valuetext", reading.textContent = labels[index]);
        }
      };
      input.setAttribute("aria-label", title);
      input.addEventListener("input", () => {
        const index = +(kind === "switch" ? input.checked : input.value);
        node.set(index);
        this.act({ type: "set", name, index }, name);
      });
      return node;
    };
    keyed(this.controls, shown, ({ name, labels }) => JSON.stringify([name, labels]), create)
      .forEach((node, i) => node.set(shown[i].index));
  }

  list(listing) {
    this.code.replaceChildren(
      ...listing.map(([number, tokens]) =>
        html(
          "div",
          {
            "data-number": number,
            style: `--indent: ${tokens.map(([, text]) => text).join("").search(/\S|$/)}`,
          },
          ...tokens.map(([kind, text]) => html("span", { class: kind }, text)),
        )
      ),
    );
  }

  draw(frame) {
    const { click, drag, hint, controls } = this.state;
    const scene = `${this.state.run} ${
      controls.filter((c) => c.kind === "menu").map((c) => c.index)
    }`;
    this.stage.show(frame, { click, drag, scene, hinted: hint?.[1] });
    this.caption.textContent = frame?.caption ?? "";
    this.invariants.replaceChildren(
      ...(frame?.invariants ?? []).map(([status, name, reading]) =>
        html(
          "div",
          { class: status },
          html("b", {}, MARKS[status]),
          html("span", {}, reading ? `${name}: ` : name, html("b", {}, reading)),
        )
      ),
    );
    this.variables.replaceChildren(
      ...(frame?.variables ?? []).map(([name, value, changed]) =>
        html("div", { class: changed ? "changed" : "" }, html("b", {}, name), ` = ${value}`)
      ),
    );
    [...this.code.children].forEach((line, i) => {
      // Where several lines could be to blame, none is singled out.
      const blamed = frame?.blamed?.length ? frame.blamed : frame?.faulty ? [frame.line] : [];
      line.classList.toggle("faulty", blamed.includes(i));
      line.classList.toggle("current", i === frame?.line && !blamed.length);
      line.setAttribute("aria-current", i === frame?.line);
      const top = line.offsetTop - this.code.scrollTop, room = this.code.clientHeight;
      if (i === frame?.line && (top < 0 || top + line.offsetHeight > room)) {
        this.code.scrollTop += top - room / 2;
      }
    });
  }

  /** Send an event in its turn. Of those that wait under one `topic`, only the latest is sent. */
  act(event, topic) {
    const ends = event.type === "drop" || event.type === "cancel";
    this.queue = this.queue.filter(([, old]) => !old || old !== (ends ? "drag" : topic));
    if (event.type === "cancel") return this.draw(this.state.frame);
    this.queue.push([event, topic]);
    this.pump();
  }

  /** Keep one request in flight: the reader's next event, or else for frames still to be drawn. */
  async pump() {
    if (this.busy || this.signal.aborted) return;
    const steps = this.visible ? this.player.missing().slice(0, 24) : [];
    const urgent = steps[0] === this.player.step && steps.length &&
      this.queue.every(([, t]) => t === "seek");
    const fetching = urgent || !this.queue.length;
    if (fetching && !steps.length) return this.box.setAttribute("aria-busy", false);
    const event = fetching
      ? { type: "frames", run: this.player.run, steps }
      : this.queue.shift()[0];
    this.busy = true;
    this.box.setAttribute("aria-busy", true);
    const needed = urgent || !["frames", "seek"].includes(event.type);
    const timer = needed && setTimeout(() => this.box.classList.add("waiting"), PATIENCE);
    const reply = await this.ask(event);
    clearTimeout(timer);
    this.box.classList.remove("waiting");
    this.busy = false;
    if (fetching) this.player.receive(event.run, reply);
    if (reply.preview && this.stage.carried) this.draw(reply.preview);
    this.pump();
  }
}
