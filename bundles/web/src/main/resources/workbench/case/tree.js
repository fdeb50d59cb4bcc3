// A case as plain values. Every scalar is the text that was typed, so 2.50 never becomes 2.5.

/**
 * @param {Tree | undefined} tree
 * @returns {Mapping} the tree if it is a mapping, and an empty one otherwise
 */
export const mapping = (tree) => (tree instanceof Map ? tree : new Map());

/**
 * @param {Tree | undefined} tree
 * @returns {Tree[]}
 */
export const items = (tree) => (Array.isArray(tree) ? tree : []);

/** @param {Tree | undefined} tree */
export const word = (tree) => (typeof tree === "string" ? tree : "");

/**
 * @param {Tree | undefined} tree
 * @param {...string} keys
 * @returns {Tree | undefined}
 */
export const at = (tree, ...keys) => keys.reduce((here, key) => mapping(here).get(key), tree);

/**
 * @param {Tree | undefined} tree
 * @param {string} key
 * @param {Tree | undefined} value undefined removes the key
 */
export function withKey(tree, key, value) {
  const copy = new Map(mapping(tree));
  if (value === undefined) copy.delete(key);
  else copy.set(key, value);
  return copy;
}

/**
 * @param {Tree | undefined} a
 * @param {Tree | undefined} b
 * @returns {boolean} whether they hold the same, in the same order
 */
export function same(a, b) {
  if (a === b) return true;
  if (a instanceof Map && b instanceof Map) return same([...a], [...b]);
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => same(item, b[i]));
}

/**
 * Visits every value, parents first.
 * @param {Tree | undefined} tree
 * @param {string[]} path
 * @returns {Generator<[string[], Tree]>}
 */
export function* walk(tree, path = []) {
  if (tree === undefined) return;
  yield [path, tree];
  if (tree instanceof Map || Array.isArray(tree)) {
    for (const [key, value] of tree.entries()) yield* walk(value, [...path, String(key)]);
  }
}

/**
 * @param {string} stem
 * @param {Mapping} taken
 */
export function freeName(stem, taken) {
  let name = stem;
  for (let n = 2; taken.has(name); n++) name = `${stem}${n}`;
  return name;
}
