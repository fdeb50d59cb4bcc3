import { redraw } from "../screen.js";
import { newId, shelve, shelved } from "./storage.js";

const KEY = "kept";

/** @type {Kept[]} results set aside to be compared, from any case, the latest first */
export let kept = [];

export async function loadKept() {
  kept = (await shelved(KEY)) ?? [];
}

/** @param {(stored: Kept[]) => Kept[]} change is given what is stored now, to which another tab may have added */
async function update(change) {
  await loadKept();
  const changed = change(kept);
  await shelve(KEY, changed);
  kept = changed;
  redraw();
}

/** @param {Outcome} outcome */
export const keep = ({ views, data, finished, job }) =>
  update((stored) => [{ id: newId(), job, views, data, finished }, ...stored]);

/** @param {string} id */
export const discard = (id) => update((stored) => stored.filter((each) => each.id !== id));
