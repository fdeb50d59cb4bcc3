import { redraw } from "../screen.js";
import { faultsOf } from "./server.js";

const SHOWN_MS = 6000;

/** @type {{text: string, isFault: boolean} | undefined} */
export let notice;
let timer = 0;

export function dismiss() {
  notice = undefined;
  redraw();
}

/** @param {string} text news that goes away by itself */
export function tell(text) {
  notice = { text, isFault: false };
  clearTimeout(timer);
  timer = setTimeout(dismiss, SHOWN_MS);
  redraw();
}

/** @param {unknown} error stays until it is dismissed */
export function complain(error) {
  notice = {
    text: faultsOf(error)
      .map((fault) => fault.message)
      .join("\n"),
    isFault: true,
  };
  clearTimeout(timer);
  redraw();
}
