import { html, nothing } from "../screen.js";

/** @param {string} text in which an underscore starts a subscript */
export function symbol(text) {
  const [base, ...subscripts] = text.split("_");
  return text ? html`<span class="symbol"><i>${base}</i><sub>${subscripts.join(",")}</sub></span>` : nothing;
}

/**
 * @param {number} value
 * @param {number} digits significant ones
 */
export function brief(value, digits) {
  const rounded = Number(value.toPrecision(digits));
  const isExtreme = rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e9);
  return isExtreme ? rounded.toExponential() : String(rounded);
}
