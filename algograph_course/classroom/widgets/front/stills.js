// JupyterLab gives an output's image no alternative text and no dark theme. Each of our still
// pictures carries its description in the PNG, and here the page gets both.

import { html } from "./dom.js";

const DARK =
  "[data-jp-theme-light=false] img.algograph-still { filter: invert(.93) hue-rotate(180deg) }";

export function describeStills() {
  if (document.getElementById("algograph-stills")) return;
  document.head.append(html("style", { id: "algograph-stills" }, DARK));
  const describe = (node) => {
    for (
      const image of node.querySelectorAll?.(".jp-RenderedImage img[src^='data:image/png']") ?? []
    ) {
      const head = atob(image.src.split(",")[1].replace(/\s/g, "").slice(0, 8000));
      const text = head.match(/tEXtAlgograph.(\S*) /)?.[1];
      if (text) {
        Object.assign(image, { alt: decodeURIComponent(text) }).classList.add("algograph-still");
      }
    }
  };
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      addedNodes.forEach((node) => describe(node.localName === "img" ? target : node));
    }
  }).observe(document.body, { childList: true, subtree: true });
  describe(document);
}
