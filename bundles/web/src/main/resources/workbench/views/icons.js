import { html } from "../screen.js";

const PATHS = {
  bell: "M1 13c3.5 0 3.5-10 7-10s3.5 10 7 10",
  chevron: "M6 4l4 4-4 4",
  cross: "M4.5 4.5l7 7M11.5 4.5l-7 7",
  dots: "M3 8h.5M7.75 8h.5M12.5 8h.5",
  play: "M5 3l8 5-8 5z",
  redo: "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9",
  undo: "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7",
};

/** @param {keyof typeof PATHS} name */
export const icon = (name) =>
  html`<svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;
