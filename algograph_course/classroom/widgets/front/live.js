// A widget in a notebook, answered by the kernel.

import { describeStills } from "./stills.js";
import { Widget } from "./widget.js";

const RETRY = 250; // milliseconds, while a cell is running

function render({ model, el }) {
  const life = new AbortController(), waiting = new Map();
  const ask = async (event) => {
    while (!life.signal.aborted) {
      const ticket = Math.random().toString(36);
      const reply = await new Promise((resolve) => {
        waiting.set(ticket, resolve);
        model.send({ ...event, ticket });
      });
      waiting.delete(ticket);
      if (!reply.later) return reply;
      await new Promise((resolve) => setTimeout(resolve, RETRY));
    }
    return {};
  };
  const widget = new Widget(el, model.get("sheet"), ask, life.signal);
  const update = () => model.get("state").controls && widget.update(model.get("state"));
  model.on("msg:custom", (reply) => waiting.get(reply.ticket)?.(reply));
  model.on("change:state", update);
  update();
  return () => life.abort();
}

export default { initialize: describeStills, render };
