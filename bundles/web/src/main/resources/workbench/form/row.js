import { t } from "../language.js";
import { html, nothing } from "../screen.js";
import { symbol } from "../views/notation.js";

const FAR = 1e5;

/** @param {Declared} input */
const caption = (input) => html`${input.label}&nbsp;${symbol(input.symbol ?? "")}`;

/**
 * @param {Declared} input
 * @returns {string} the range in signs, short enough to stand beside the field
 */
export function shortRange({ low, high, lowAllowed, highAllowed }) {
  // An end this far out only guards the arithmetic, and would not fit.
  const [from, to] = [low, high].map((end) => (Math.abs(Number(end)) < FAR ? end : undefined));
  if (from && to) return `${lowAllowed ? "" : ">"}${from} ${t("to", "～")} ${highAllowed ? "" : "<"}${to}`;
  if (from) return `${lowAllowed ? "≥" : ">"} ${from}`;
  return to ? `${highAllowed ? "≤" : "<"} ${to}` : "";
}

/**
 * @param {Declared} input
 * @returns {string} what there is to say beyond the label
 */
export const advice = (input) =>
  [
    input.help,
    input.rule && t(`Default: ${input.rule}.`, `既定値: ${input.rule}。`),
    input.unconfirmed && t("No source confirms the default.", "既定値の出典は未確認です。"),
  ]
    .filter(Boolean)
    .join(" ");

/** @param {Declared} input */
export const tooltip = (input) =>
  [`${input.label} (${input.key})`, input.allowed, advice(input)].filter(Boolean).join("\n");

/**
 * One line of the form.
 * @param {Declared} input
 * @param {import("./slot.js").Slot} slot
 * @param {unknown} content
 * @param {Dressing} dressing
 */
export function row(input, slot, content, { label, action }) {
  const help = advice(input);
  const unconfirmed = input.unconfirmed && slot.given === undefined;
  return html`<div class="row">
    ${label ?? html`<label for=${slot.id} title=${tooltip(input)}>${caption(input)}${unconfirmed ? html`<span class="unconfirmed">${t("unconfirmed", "出典未確認")}</span>` : nothing}</label>`}
    <div class="entry">${content}${action ?? nothing}</div>
    ${help ? html`<p class="help" id="${slot.id}-help">${help}</p>` : nothing}
  </div>`;
}
