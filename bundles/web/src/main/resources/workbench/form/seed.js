// First values for what is added to a case, from the declared examples.

import { declaredValue } from "../case/read.js";
import { mapping } from "../case/tree.js";
import { byId } from "../state/installed.js";

/**
 * @param {Declared} input
 * @param {string[]} spareFiles the attached files that the case does not use yet
 * @returns {Tree}
 */
export function seed(input, spareFiles) {
  // An example of a file would name one that is not there.
  if (input.kind === "file") return spareFiles[0] ?? null;
  const takesSpare = input.inputs?.[0]?.kind === "file" && spareFiles.length > 0;
  const stated = takesSpare ? undefined : declaredValue(input.example ?? input.default);
  if (stated !== undefined) return stated;
  if (input.kind === "group") return seeded(input.inputs ?? [], new Map(), spareFiles);
  if (input.element) {
    const first = seed(input.element, spareFiles);
    return input.kind === "list" ? [first] : new Map([[input.element.key, first]]);
  }
  return input.choices?.[0].id ?? null;
}

/**
 * @param {Declared[]} inputs
 * @param {Mapping} given
 * @param {string[]} spareFiles the attached files that the case does not use yet
 * @returns {Mapping} what was given, with a value for each required input that it lacks
 */
export function seeded(inputs, given, spareFiles) {
  let values = new Map(given);
  for (const input of inputs) {
    if (input.kind === "distribution" && !values.has(input.key)) {
      values = new Map([...values, ...mapping(declaredValue("{dist: lognormal, mean: 1, cov: 0.1}"))]);
    } else if ((input.required || input.kind === "file") && !values.has(input.key)) {
      const value = seed(input, spareFiles);
      if (value !== null) values.set(input.key, value);
    }
    const picked = input.kind === "pick" && byId(input.choices, String(values.get(input.key) ?? input.default));
    if (picked) values = seeded(picked.inputs, values, spareFiles);
  }
  return values;
}
