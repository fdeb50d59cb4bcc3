// Writes values as YAML in the style of the examples: short things on one line, a row of a table to a line.

const PLAIN = /^(?:[\p{L}\p{N}_.(+/]|-(?=\S))[\p{L}\p{N}_.()+\-*/^ ]*$/u;
const LONGEST_INLINE = 64;
const LONGEST_ROW = 140;

/**
 * @param {Tree} tree
 * @returns {string}
 */
export function inline(tree) {
  if (tree === null) return "null";
  if (tree instanceof Map) return `{${[...tree].map(([key, value]) => `${inline(key)}: ${inline(value)}`).join(", ")}}`;
  if (Array.isArray(tree)) return `[${tree.map(inline).join(", ")}]`;
  return PLAIN.test(tree) && !/ $|^null$/i.test(tree) ? tree : JSON.stringify(tree);
}

/**
 * @param {Tree} tree
 * @returns {tree is Mapping | Tree[]} whether it reads better over several lines
 */
export function isLong(tree) {
  const hasParts = tree instanceof Map || (Array.isArray(tree) && tree.some((item) => item instanceof Object));
  return hasParts && inline(tree).length > LONGEST_INLINE;
}

/**
 * Writes a collection over several lines. The first has no indent, since it goes where the caller is.
 * @param {Mapping | Tree[]} tree
 * @param {string} indent
 * @returns {string}
 */
export function block(tree, indent) {
  const lines =
    tree instanceof Map
      ? [...tree].map(([key, value]) => `${inline(key)}:${afterColon(value, indent)}`)
      : tree.map(
          (item) =>
            `- ${isLong(item) && inline(item).length > LONGEST_ROW ? block(item, `${indent}  `) : inline(item)}`,
        );
  return lines.join(`\n${indent}`);
}

/**
 * @param {Tree} value
 * @param {string} indent that of the key
 */
export const afterColon = (value, indent) =>
  isLong(value) ? `\n${indent}  ${block(value, `${indent}  `)}` : ` ${inline(value)}`;
