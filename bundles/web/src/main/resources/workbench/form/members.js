// The fields of one mapping: which are shown, and in what order.

import { mapping, withKey, word } from "../case/tree.js";
import { narrow } from "../case/typed.js";
import { inline } from "../case/write.js";
import { t } from "../language.js";
import { afterDrawing, html, nothing, repeat } from "../screen.js";
import { byId } from "../state/installed.js";
import { focusField, messages } from "./context.js";
import { addButton, fitsCell, removeButton } from "./controls.js";
import { distributionEditor, distributionKeys, familyMenu } from "./distribution.js";
import { field } from "./fields.js";
import { row } from "./row.js";
import { seed, seeded } from "./seed.js";

/** @import { Context } from "./context.js" */
/** @import { Slot } from "./slot.js" */

const FEWEST_HIDDEN = 4;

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

/** @param {Declared} input */
const isPart = (input) => input.kind === "group" || input.element !== undefined;

/** @param {Declared} input */
const isLine = (input) => !isPart(input) || (input.kind === "list" && !!input.element && fitsCell(input.element));

/**
 * The fields of one mapping. Optional parts that it lacks are offered at the end.
 * @param {Context} context
 * @param {Declared[]} declared
 * @param {Slot} slot
 * @param {string[]} elsewhere keys that the caller shows
 */
export function members(context, declared, slot, elsewhere = []) {
  const inputs = withPicked(declared, slot);
  const here = inputs.filter(({ key }) => !elsewhere.includes(key));
  const absent = here.filter((input) => isPart(input) && !input.required && slot.member(input).value === undefined);
  const present = here.filter((input) => !absent.includes(input));
  const known = inputs
    .flatMap((input) => (input.kind === "distribution" ? [input, ...distributionKeys(slot).all] : input))
    .map(({ key }) => key);
  const strays = [...mapping(slot.given)].filter(([key]) => !known.includes(key) && !elsewhere.includes(key));
  // Single values come first, so that none is taken for a member of the part above it.
  return html`${lines(context, present.filter(isLine), slot)}
    ${strays.map(([key, value]) => stray(context, slot, key, value))}
    ${fields(
      context,
      present.filter((input) => !isLine(input)),
      slot,
    )}
    ${absent.length > 0 ? html`<div class="offers">${absent.map((input) => offer(context, input, slot.member(input)))}</div>` : nothing}`;
}

/**
 * @param {Context} context
 * @param {Declared[]} inputs
 * @param {Slot} slot
 */
function fields(context, inputs, slot) {
  // Made now, and not when repeat gets to them, so that they claim their errors before the part around them does.
  const made = inputs.map((input) => member(context, input, slot));
  return repeat(
    made,
    (_, i) => inputs[i].key,
    (each) => each,
  );
}

/**
 * Many empty optional fields would bury the ones in use, so they wait behind a button. One that was once used stays.
 * @param {Context} context
 * @param {Declared[]} inputs
 * @param {Slot} slot
 */
function lines(context, inputs, slot) {
  const used = context.desk.inView.get(`lines ${slot.path}`) ?? new Set();
  context.desk.inView.set(`lines ${slot.path}`, used);
  for (const input of inputs) {
    const own = slot.member(input);
    const matters =
      input === inputs[0] || input.required || input.unconfirmed || input.kind === "file" || own.value !== undefined;
    if (matters || context.hasFault(own.path)) used.add(input.key);
  }
  const spare = inputs.filter(({ key }) => !used.has(key));
  const hides = spare.length >= FEWEST_HIDDEN && mapping(slot.value).size > 0;
  if (!hides) for (const { key } of spare) used.add(key);
  const reveal = () => {
    for (const { key } of spare) used.add(key);
    afterDrawing(() => focusField(slot.member(spare[0]).path));
  };
  const labels = spare.map(({ label }) => label).join(t(", ", "、"));
  const more = html`<button type="button" class="spare" title=${labels} @click=${reveal}>+ ${t(`${spare.length} more`, `ほか ${spare.length} 項目`)}<span class="note">${labels}</span></button>`;
  return html`${fields(
    context,
    inputs.filter(({ key }) => used.has(key)),
    slot,
  )}${hides ? more : nothing}`;
}

/**
 * @param {Context} context
 * @param {Declared} input
 * @param {Slot} slot
 */
const offer = ({ desk }, input, slot) =>
  addButton(input.label, () => {
    slot.set(seed(input, desk.draft.spareFiles));
    desk.unfolded.set(slot.path, true);
    afterDrawing(() => focusField(slot.path));
  });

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
