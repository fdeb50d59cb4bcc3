import { html, nothing } from "../screen.js";

/** One drawing of the form. Inner fields claim their errors first, so each is shown once, as near its cause as can be. */
export class Context {
  /** @type {{label: string, slot: import("./slot.js").Slot}[]} the file fields that have been drawn */
  fileFields = [];

  /** @param {import("../state/desk.js").Desk} desk */
  constructor(desk) {
    this.desk = desk;
    this.unclaimed = desk.faults;
  }

  /** @param {string} path */
  claim(path) {
    const claimed = this.unclaimed.filter((fault) => isUnder(fault, path));
    this.unclaimed = this.unclaimed.filter((fault) => !claimed.includes(fault));
    return claimed;
  }

  /** @param {string} path */
  hasFault(path) {
    return this.desk.faults.some((fault) => isUnder(fault, path));
  }

  /**
   * @param {string} path
   * @param {boolean} atFirst
   */
  isUnfolded(path, atFirst) {
    if (this.hasFault(path) || (atFirst && !this.desk.unfolded.has(path))) this.desk.unfolded.set(path, true);
    return this.desk.unfolded.get(path) ?? false;
  }
}

/**
 * @param {Fault} fault
 * @param {string} path
 */
const isUnder = (fault, path) => `${fault.path}.`.startsWith(`${path}.`);

/**
 * @param {Fault[]} faults
 * @param {string} [id]
 */
export const messages = (faults, id = undefined) =>
  faults.length === 0
    ? nothing
    : html`<div class="fault" id=${id ?? nothing}>${faults.map((fault) => html`<p>${fault.message}</p>`)}</div>`;

/**
 * Moves the cursor to the field at a path, or to the nearest that the form has.
 * @param {string} path
 * @returns {boolean} whether there was one
 */
export function focusField(path) {
  const controls = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".form [data-path]")]);
  for (let keys = path.split("."); keys.length > 0; keys = keys.slice(0, -1)) {
    const found = controls.find((each) => `${each.dataset.path}.`.startsWith(`${keys.join(".")}.`));
    if (found) {
      found.focus();
      return document.activeElement === found;
    }
  }
  return false;
}
