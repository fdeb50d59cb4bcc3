// From a declaration to its field. Nothing here knows a structure type.

import { html, nothing } from "../screen.js";
import { collection } from "./collections.js";
import { messages } from "./context.js";
import { bareControl, isNumeric } from "./controls.js";
import { distributionEditor, familyMenu, randomToggle } from "./distribution.js";
import { fileField } from "./files.js";
import { fold } from "./fold.js";
import { members } from "./members.js";
import { advice, row, shortRange } from "./row.js";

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
      title: dressing.name ?? input.label,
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
