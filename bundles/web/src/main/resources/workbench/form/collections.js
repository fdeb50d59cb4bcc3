// Lists and sets of names: as a line of values, a table, or one part under another.

import { freeName, items, mapping, withKey } from "../case/tree.js";
import { t } from "../language.js";
import { afterDrawing, html, nothing } from "../screen.js";
import { complain } from "../state/notice.js";
import { focusField, messages } from "./context.js";
import { addButton, bareControl, fitsCell, isNumeric, nameControl, removeButton } from "./controls.js";
import { field } from "./fields.js";
import { fold } from "./fold.js";
import { isGrid, pastedLine } from "./paste.js";
import { advice, row } from "./row.js";
import { seed } from "./seed.js";
import { isTabular, table } from "./table.js";

/** @import { Context } from "./context.js" */
/** @import { Slot } from "./slot.js" */

/**
 * @param {Context} context
 * @param {Declared} input
 * @param {Declared} element
 * @param {Slot} slot
 * @param {Dressing} dressing
 */
export function collection(context, input, element, slot, dressing) {
  const add = () => addEntry(context, input, element, slot);
  const isLine = input.kind === "list" && fitsCell(element) && element.kind !== "variable";
  if (isLine) return line(context, input, element, slot, dressing, add);
  const removable = !input.required && slot.given !== undefined;
  const heading = {
    title: dressing.name ?? input.label,
    help: advice(input),
    open: true,
    extra: html`${dressing.label ?? nothing}${dressing.action ?? (removable ? removeButton(input.label, () => slot.set(undefined)) : nothing)}`,
  };
  return fold(context, slot.path, heading, () =>
    isTabular(input, element) ? table(context, input, element, slot, add) : entries(context, element, slot, add),
  );
}

/**
 * A new row starts as a copy of the last, which is nearer to what is wanted than any example.
 * @param {Context} context
 * @param {Declared} input
 * @param {Declared} element
 * @param {Slot} slot
 */
function addEntry(context, input, element, slot) {
  const last = slot.places.at(-1);
  const value =
    (last === undefined ? undefined : slot.entry(last).value) ?? seed(element, context.desk.draft.spareFiles);
  const place = input.kind === "list" ? slot.places.length : freeName(element.key, mapping(slot.value));
  slot.set(typeof place === "string" ? withKey(slot.value, place, value) : [...items(slot.value), value]);
  afterDrawing(() => focusField(`${slot.path}.${place}`));
}

/**
 * @param {Context} context
 * @param {Declared} element
 * @param {Slot} slot
 * @param {() => void} add
 */
function entries(context, element, slot, add) {
  const entry = (/** @type {string | number} */ place) => {
    const isNamed = typeof place === "string";
    const name = isNamed ? place : `${labelOf(element)} ${place + 1}`.trim();
    const dressing = {
      name,

      label: isNamed ? nameControl(slot, place) : undefined,
      action: removeButton(name, () => slot.remove(place)),
    };
    return field(context, { ...element, label: name }, slot.entry(place), dressing);
  };
  return html`${slot.places.map(entry)}<div class="offers">${addButton(labelOf(element) || t("Add", "追加"), add)}</div>`;
}

/**
 * An element that was given no label has its key for one, which is in English.
 * @param {Declared} element
 */
export const labelOf = (element) => (element.label === element.key ? "" : element.label);

/**
 * @param {Context} context
 * @param {Declared} input
 * @param {Declared} element
 * @param {Slot} slot
 * @param {Dressing} dressing
 * @param {() => void} add
 */
function line(context, input, element, slot, dressing, add) {
  const name = dressing.name ?? input.label;
  const value = (/** @type {Tree} */ _, /** @type {number} */ i) => {
    /** @param {ClipboardEvent} event */
    const paste = (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!isGrid(text)) return;
      event.preventDefault();
      try {
        slot.set([...items(slot.value).slice(0, i), ...pastedLine(text, element)]);
      } catch (error) {
        complain(error);
      }
    };
    const entry = slot.entry(i);
    return html`<span class="chip" @paste=${paste}>${bareControl(element, entry, context.hasFault(entry.path), `${name} ${i + 1}`)}${removeButton(`${name} ${i + 1}`, () => slot.remove(i))}</span>`;
  };
  const unit = isNumeric(element) && element.unit ? html`<span class="unit">${element.unit}</span>` : nothing;
  const content = html`<div class="chips">${items(slot.value).map(value)}${unit}<button type="button" class="adder" aria-label=${t(`Add to ${name}`, `${name}に追加`)} @click=${add}>+</button></div>`;
  return html`${row(input, slot.entry(0), content, dressing)}${messages(context.claim(slot.path))}`;
}
