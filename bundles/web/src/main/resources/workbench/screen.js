// The page is one function of its state. Whoever changes the state asks for it to be drawn again.

import { render } from "./lib/lit-html/lit-html.js";

export { guard } from "./lib/lit-html/directives/guard.js";
export { keyed } from "./lib/lit-html/directives/keyed.js";
export { live } from "./lib/lit-html/directives/live.js";
export { repeat } from "./lib/lit-html/directives/repeat.js";
export { html, nothing } from "./lib/lit-html/lit-html.js";

/** @type {() => unknown} */
let page = () => undefined;
let due = false;

/** @param {() => unknown} view */
export function show(view) {
  page = view;
  redraw();
}

/** Draws before the next event is handled, so no handler ever sees an older case than the one in force. */
export function redraw() {
  if (due) return;
  due = true;
  queueMicrotask(() => {
    due = false;
    render(page(), document.body);
  });
}

/** @param {() => void} action */
export function afterDrawing(action) {
  redraw();
  queueMicrotask(action);
}

/** @param {Event} event */
export const control = (event) => /** @type {HTMLInputElement} */ (event.currentTarget);
