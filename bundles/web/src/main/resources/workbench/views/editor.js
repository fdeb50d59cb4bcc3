// The YAML: a plain text area, over a coloured copy of its lines.

import { t } from "../language.js";
import { afterDrawing, control, guard, html, redraw } from "../screen.js";
import { note, noted } from "../state/storage.js";

const LONGEST_COLOURED = 400;
const TOKEN = /("(?:\\.|[^"\\])*"|(?<=^|\s)#.*|[^\s{}[\],:#"]+(?=:(?:\s|$)))/;

/** @type {boolean} */
export let editorIsShown = noted("yaml") ?? innerWidth >= 1200;

let isWide = false;

function toggleWidth() {
  isWide = !isWide;
  redraw();
}

export function toggleEditor() {
  editorIsShown = !editorIsShown;
  note("yaml", editorIsShown);
  redraw();
}

/** @param {number} line counted from 1 */
export function focusLine(line) {
  if (!editorIsShown) toggleEditor();
  afterDrawing(() => {
    const area = document.querySelector("textarea");
    const position = area?.value.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, 0) ?? 0;
    area?.setSelectionRange(position, position);
    area?.focus();
  });
}

/** @param {string} line */
function coloured(line) {
  if (line.length > LONGEST_COLOURED) return line;
  return line
    .split(TOKEN)
    .map((token, i) =>
      i % 2 === 0 || token.startsWith('"')
        ? token
        : html`<span class=${token.startsWith("#") ? "comment" : "key"}>${token}</span>`,
    );
}

/** @param {import("../state/desk.js").Desk} desk */
export function editor({ draft, faults }) {
  const faulty = new Set(faults.filter(({ source }) => source === draft.name).map(({ line }) => line));
  const line = (/** @type {string} */ text, /** @type {number} */ i) =>
    html`<div class=${faulty.has(i + 1) ? "faulty" : ""}>${guard([text], () => coloured(text))}</div>`;
  const typed = (/** @type {Event} */ event) => draft.type(control(event).value, event.currentTarget);
  return html`<section class="editor ${isWide ? "wide" : ""}" aria-label="YAML">
    <header>YAML<button type="button" @click=${toggleWidth}>${isWide ? t("Back to the form", "フォームに戻る") : t("Widen", "広げる")}</button></header>
    <div class="pane"><div class="source">
      <div class="lines" aria-hidden="true">${draft.text.split("\n").map(line)}</div>
      <textarea aria-label=${t("The case as YAML", "ケースの YAML")} spellcheck="false" autocapitalize="off" .value=${draft.text} @input=${typed}></textarea>
    </div></div>
  </section>`;
}
