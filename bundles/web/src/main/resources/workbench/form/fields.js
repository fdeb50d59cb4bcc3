// From a declaration to its field. Nothing here knows a structure type.

import { mapping, withKey, word } from "../case/tree.js";
import { narrow } from "../case/typed.js";
import { inline } from "../case/write.js";
import { t } from "../language.js";
import { afterDrawing, html, nothing, repeat } from "../screen.js";
import { byId } from "../state/installed.js";
import { collection } from "./collections.js";
import { focusField, messages } from "./context.js";
import { addButton, bareControl, fitsCell, isNumeric, removeButton } from "./controls.js";
import { distributionEditor, distributionKeys, familyMenu, randomToggle } from "./distribution.js";
import { fileField } from "./files.js";
import { fold } from "./fold.js";
import { advice, row, shortRange } from "./row.js";
import { seed, seeded } from "./seed.js";

/** @import { Context } from "./context.js" */
/** @import { Slot } from "./slot.js" */

/**
 * @param {Context} context
 * @param {Declared} input
 * @param {Slot} slot
 * @param {Dressing} dressing
 * @returns {unknown}
 */
export function field(context, input, slot, dressing = {}) {
  if (input.kind === "group") {
    const heading = {
      title: dressing.title ?? input.label,
      help: advice(input),
      open: slot.given !== undefined || input.required,
      extra: html`${dressing.label ?? nothing}${dressing.action ?? nothing}`,
    };
    return fold(context, slot.path, heading, () => members(context, input.inputs ?? [], slot.spelledOut(input)));
  }
  if (input.element) return collection(context, input, input.element, slot, dressing);
  if (input.kind === "file") return fileField(context, input, slot, dressing);
  if (input.kind === "variable" && slot.value instanceof Map) {
    const entry = html`${familyMenu(context, slot, input.label)}${measure(context, input, slot)}`;
    return html`${row(input, slot.key("dist"), entry, dressing)}${distributionEditor(context, slot, true)}`;
  }
  const faults = context.claim(slot.path);
  const entry = html`${bareControl(input, slot, faults.length > 0, dressing.name)}${isNumeric(input) ? measure(context, input, slot) : nothing}`;
  return html`${row(input, slot, entry, dressing)}${messages(faults, `${slot.id}-fault`)}`;
}

/**
 * @param {Context} context
 * @param {Declared} input
 * @param {Slot} slot
 */
const measure = (context, input, slot) =>
  html`<span class="unit">${input.unit}</span><span class="range" title=${input.allowed ?? ""}>${shortRange(input)}</span>${input.kind === "variable" ? randomToggle(context, input, slot) : html`<span class="icon"></span>`}`;

/**
 * @param {Declared[]} inputs
 * @param {Slot} slot
 * @returns {Declared[]} the inputs, each pick followed by those of what it picked
 */
function withPicked(inputs, slot) {
  return inputs.flatMap((input) => {
    const picked = input.kind === "pick" ? byId(input.choices, narrow(word(slot.member(input).value))) : undefined;
    return [input, ...withPicked(picked?.inputs ?? [], slot)];
  });
}

/**
 * The fields of one mapping. Optional parts that it lacks are offered at the end.
 * @param {Context} context
 * @param {Declared[]} declared
 * @param {Slot} slot
 * @param {string[]} elsewhere keys that the caller shows
 */
export function members(context, declared, slot, elsewhere = []) {
  const inputs = withPicked(declared, slot);
  const isPart = (/** @type {Declared} */ input) => input.kind === "group" || input.element !== undefined;
  const isAbsent = (/** @type {Declared} */ input) =>
    isPart(input) && slot.member(input).value === undefined && !input.required;
  const here = inputs.filter(({ key }) => !elsewhere.includes(key));
  const known = [
    ...elsewhere,
    ...inputs
      .flatMap((input) => (input.kind === "distribution" ? [input, ...distributionKeys(slot).all] : input))
      .map(({ key }) => key),
  ];
  const offer = (/** @type {Declared} */ input) =>
    addButton(input.label, () => {
      slot.member(input).set(seed(input, context.desk.draft.spareFiles));
      context.desk.unfolded.set(slot.member(input).path, true);
      afterDrawing(() => focusField(slot.member(input).path));
    });
  // Single values come first, so that none is taken for a member of the part above it.
  const present = here.filter((input) => !isAbsent(input));
  const isLine = (/** @type {Declared} */ input) =>
    !isPart(input) || (input.kind === "list" && !!input.element && fitsCell(input.element));
  const ordered = [...present.filter(isLine), ...present.filter((input) => !isLine(input))];
  const absent = here.filter(isAbsent);
  return html`${repeat(
    ordered,
    ({ key }) => key,
    (input) => member(context, input, slot),
  )}
    ${[...mapping(slot.given)].filter(([key]) => !known.includes(key)).map(([key, value]) => stray(context, slot, key, value))}
    ${absent.length > 0 ? html`<div class="offers">${absent.map(offer)}</div>` : nothing}`;
}

/**
 * @param {Context} context
 * @param {Declared} input
 * @param {Slot} parent
 */
function member(context, input, parent) {
  const slot = parent.member(input);
  if (input.kind === "distribution") {
    return html`${row(input, slot, familyMenu(context, parent, input.label), {})}${distributionEditor(context, parent, false)}`;
  }
  if (input.kind === "pick")
    return field(
      context,
      input,
      slot.setting((id) => pick(context, input, parent, id)),
    );
  const removable = input.kind === "group" && !input.required && slot.given !== undefined;
  return field(context, input, slot, removable ? { action: removeButton(input.label, () => slot.set(undefined)) } : {});
}

/**
 * Keys that only the old choice took go with it, and those that the new one needs get their examples.
 * @param {Context} context
 * @param {Declared} input
 * @param {Slot} parent
 * @param {Tree | undefined} id
 */
function pick(context, input, parent, id) {
  const before = withPicked([input], parent).map(({ key }) => key);
  const needed = byId(input.choices, word(id ?? parent.member(input).fallback))?.inputs ?? [];
  const kept = [...withKey(parent.value, input.key, id)].filter(
    ([key]) => key === input.key || !before.includes(key) || needed.some((each) => each.key === key),
  );
  parent.set(seeded(needed, new Map(kept), context.desk.draft.spareFiles));
}

/**
 * A key that nothing declares.
 * @param {Context} context
 * @param {Slot} parent
 * @param {string} key
 * @param {Tree} value
 */
function stray(context, parent, key, value) {
  const slot = parent.key(key);
  return html`<div class="row stray" title=${t("Not an input here", "ここでは使えない入力です")}>
      <code>${key}</code>
      <div class="entry"><code>${inline(value)}</code>${removeButton(key, () => slot.set(undefined))}</div>
    </div>
    ${messages(context.claim(slot.path))}`;
}
