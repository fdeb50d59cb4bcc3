import { analysisType, randomNames } from "../case/parts.js";
import { mapping } from "../case/tree.js";
import { addAnalysis } from "../form/analyses.js";
import { t } from "../language.js";
import { control, html, nothing, redraw } from "../screen.js";
import { byId, installed } from "../state/installed.js";
import { faultList, summary, verdict, warnings } from "./blocks.js";
import { picture } from "./figure.js";

/** @import { Desk } from "../state/desk.js" */

const RELIABILITY = "reliability";

/**
 * The drawing and the checks, which follow the typing.
 * @param {Desk} desk
 */
export function checks(desk) {
  const { view, state, faults } = desk.preview;
  const headline =
    state === "refused"
      ? nothing
      : html`<div class="headline">${verdict(view?.verdict)}<p class="banner waiting">${t("Checking…", "照査中…")}</p></div>`;
  const isOld = state === "refused" && view;
  return html`<div class="checks" data-state=${state} aria-busy=${state === "pending"}>
    <div aria-live="polite">${headline}${faultList(faults)}</div>
    ${isOld ? html`<p class="remark">${t("Below are the last checks that could be made. They are not of the present input.", "以下は直前に計算できた結果で、現在の入力のものではありません。")}</p>` : nothing}
    ${view ? html`<div class="findings">${drawing(desk, view)}${summary(view)}${warnings(view)}</div>` : nothing}
    ${state === "refused" ? nothing : invitation(desk)}
  </div>`;
}

/**
 * @param {Desk} desk
 * @param {View} view
 */
function drawing(desk, { figures }) {
  if (figures.length === 0) return nothing;
  const shown = Math.min(desk.drawing, figures.length - 1);
  const choose = (/** @type {Event} */ event) => {
    desk.drawing = Number(control(event).value);
    redraw();
  };
  const options = figures.map(
    (figure, i) =>
      html`<option value=${i} .selected=${i === shown}>${i + 1}/${figures.length} ${figure.headings.at(-1)}</option>`,
  );
  return html`<div class="drawing">
    ${figures.length > 1 ? html`<select aria-label=${t("Drawing", "図")} @change=${choose}>${options}</select>` : nothing}
    ${picture(figures[shown])}
  </div>`;
}

/**
 * Whoever makes an input random wants β next.
 * @param {Desk} desk
 */
export function invitation(desk) {
  const { tree } = desk.draft;
  const isAsked = [...mapping(tree.get("analyses"))].some(
    ([name, options]) => analysisType(name, options) === RELIABILITY,
  );
  if (isAsked || randomNames(tree, []).length === 0 || !byId(installed.analyses, RELIABILITY)) return nothing;
  const ask = () => {
    addAnalysis(desk, RELIABILITY);
    desk.start();
  };
  return html`<p class="invitation">
    ${t("Some inputs are random.", "確率変数があります。")}
    <button type="button" class="button" name="beta" @click=${ask}>${t("Find β of each check", "各照査の β を求める")}</button>
  </p>`;
}
