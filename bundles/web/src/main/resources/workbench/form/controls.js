// The bare controls, which serve both in a row of the form and in a cell of a table.

import { mapping, word } from "../case/tree.js";
import { narrow, stepped } from "../case/typed.js";
import { inline } from "../case/write.js";
import { t } from "../language.js";
import { control, html, live, nothing } from "../screen.js";
import { complain } from "../state/notice.js";
import { icon } from "../views/icons.js";

/** @typedef {import("./slot.js").Slot} Slot */

const LONGEST_RULE = 6;

/** @param {Declared} input */
export const isNumeric = (input) => ["variable", "number", "whole"].includes(input.kind);

/** @param {Declared} input */
export const fitsCell = (input) => isNumeric(input) || ["text", "formula", "choice", "flag"].includes(input.kind);

/** @param {Tree | undefined} value */
const asTyped = (value) => (value instanceof Object ? inline(value) : word(value).replaceAll("\n", " "));

/** @param {Declared} input */
const shortRule = ({ rule = "" }) => (rule.length > LONGEST_RULE ? t("auto", "自動") : rule);

/** @param {Declared} input */
const choicesOf = (input) =>
  input.kind === "flag"
    ? [
        { id: "true", title: t("Yes", "はい") },
        { id: "false", title: t("No", "いいえ") },
      ]
    : input.choices;

/**
 * @param {Declared} input
 * @param {Slot} slot
 * @param {boolean} invalid
 * @param {string} [name] for a control that has no label element
 */
export function bareControl(input, slot, invalid, name = undefined) {
  const choices = choicesOf(input);
  if (choices) return menu(input, choices, slot, invalid, name);
  return html`<input
    id=${slot.id}
    data-path=${slot.path}
    class=${isNumeric(input) ? "number" : input.kind}
    autocomplete="off"
    spellcheck="false"
    inputmode=${isNumeric(input) ? "decimal" : nothing}
    list=${input.kind === "file" ? "attached" : nothing}
    aria-label=${name ?? nothing}
    aria-invalid=${invalid}
    aria-required=${input.required}
    aria-describedby="${slot.id}-fault ${slot.id}-help"
    placeholder=${asTyped(slot.fallback) || shortRule(input)}
    .value=${asTyped(slot.given)}
    @input=${(/** @type {InputEvent} */ event) => event.isComposing || slot.set(control(event).value || undefined)}
    @compositionend=${(/** @type {Event} */ event) => slot.set(control(event).value || undefined)}
    @keydown=${(/** @type {KeyboardEvent} */ event) => isNumeric(input) && step(event, slot)}
  />`;
}

/**
 * @param {KeyboardEvent} event
 * @param {Slot} slot
 */
function step(event, slot) {
  const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  // In a table these keys move between the rows.
  if (!direction || event.isComposing || control(event).closest("td")) return;
  const next = stepped(word(slot.value), direction);
  if (next === undefined) return;
  event.preventDefault();
  slot.set(next);
}

/**
 * @param {Declared} input
 * @param {{id: string, title: string}[]} choices
 * @param {Slot} slot
 * @param {boolean} invalid
 * @param {string | undefined} name
 */
function menu(input, choices, slot, invalid, name) {
  const typed = narrow(asTyped(slot.given));
  const given = input.kind === "flag" ? typed.toLowerCase() : typed;
  const usual = choices.find((choice) => choice.id === slot.fallback)?.title ?? input.rule;
  const unset = { id: "", title: usual ? t(`${usual} (default)`, `${usual}（既定）`) : "—" };
  const options = [
    ...(input.required && given ? [] : [unset]),
    ...choices,
    ...(given && !choices.some((choice) => choice.id === given) ? [{ id: given, title: given }] : []),
  ];
  return html`<select
    id=${slot.id}
    data-path=${slot.path}
    class=${given ? "" : "unset"}
    title=${options.find(({ id }) => id === given)?.title ?? nothing}
    aria-label=${name ?? nothing}
    aria-invalid=${invalid}
    aria-describedby="${slot.id}-fault ${slot.id}-help"
    @change=${(/** @type {Event} */ event) => slot.set(control(event).value || undefined)}
  >${options.map(({ id, title }) => html`<option value=${id} .selected=${live(id === given)}>${title}</option>`)}</select>`;
}

/**
 * A menu of things to add, which goes back to its prompt.
 * @param {string} prompt
 * @param {{id: string, title: string}[]} options
 * @param {(id: string) => void} add
 * @param {string} [name]
 */
export function adder(prompt, options, add, name = undefined) {
  if (options.length === 0) return nothing;
  /** @param {Event} event */
  const chosen = (event) => {
    const id = control(event).value;
    control(event).value = "";
    if (id) add(id);
  };
  /** An arrow key on a closed menu would add its first entry unseen. */
  const open = (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "ArrowDown") return;
    event.preventDefault();
    control(event).showPicker?.();
  };
  return html`<select class="adder" name=${name ?? nothing} aria-label=${prompt} @change=${chosen} @keydown=${open}>
    <option value="">+ ${prompt}</option>
    ${options.map(({ id, title }) => html`<option value=${id}>${title}</option>`)}
  </select>`;
}

/**
 * @param {string} what
 * @param {() => void} add
 */
export const addButton = (what, add) => html`<button type="button" class="adder" @click=${add}>+ ${what}</button>`;

/**
 * @param {string} what
 * @param {() => void} remove
 */
export function removeButton(what, remove) {
  const label = t(`Remove ${what}`, `${what} を削除`);
  return html`<button type="button" class="icon remove" title=${label} aria-label=${label} @click=${remove}>${icon("cross")}</button>`;
}

/**
 * The name of an entry, which is changed when the cursor leaves it.
 * @param {Slot} parent
 * @param {string} name
 * @param {(value: Tree) => Tree} [adjust] changes the entry along with its name
 */
export function nameControl(parent, name, adjust = (value) => value) {
  /** @param {Event} event */
  const rename = (event) => {
    const wanted = narrow(control(event).value);
    const entries = mapping(parent.value);
    control(event).value = name;
    if (wanted === name) return;
    if (wanted === "" || entries.has(wanted))
      complain(t("Give a name that no other entry has.", "ほかと重複しない名前を付けてください。"));
    else
      parent.set(new Map([...entries].map(([key, value]) => (key === name ? [wanted, adjust(value)] : [key, value]))));
  };
  return html`<input class="name" aria-label=${t("Name", "名前")} spellcheck="false" .value=${name} @change=${rename} />`;
}
