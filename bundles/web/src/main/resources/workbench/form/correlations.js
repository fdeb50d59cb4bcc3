import { items } from "../case/tree.js";
import { t } from "../language.js";
import { html } from "../screen.js";
import { messages } from "./context.js";
import { addButton, bareControl, removeButton } from "./controls.js";

/**
 * @param {import("./context.js").Context} context
 * @param {import("./slot.js").Slot} slot
 * @param {string[]} names those of the random inputs
 */
export function correlations(context, slot, names) {
  /** @type {Declared} */
  const variable = {
    key: "variable",
    label: t("Variable", "変数"),
    kind: "choice",
    required: true,
    choices: names.map((id) => ({ id, title: id, inputs: [] })),
  };
  /** @type {Declared} */
  const coefficient = {
    key: "coefficient",
    label: t("Correlation coefficient", "相関係数"),
    kind: "number",
    required: true,
  };
  const pair = (/** @type {Tree} */ _, /** @type {number} */ i) => {
    const own = slot.entry(i);
    const faults = context.claim(own.path);
    return html`<div class="correlation">
        ${[variable, variable, coefficient].map((input, part) => bareControl(input, own.entry(part), faults.length > 0, input.label))}
        ${removeButton(t(`correlation ${i + 1}`, `相関 ${i + 1}`), () => slot.remove(i))}
      </div>
      ${messages(faults)}`;
  };
  const add = () => slot.set([...items(slot.value), [names[0] ?? null, names[1] ?? null, "0"]]);
  return html`${items(slot.value).map(pair)}<div class="offers">${addButton(t("Correlation", "相関"), add)}</div>`;
}
