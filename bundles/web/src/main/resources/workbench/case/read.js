import { isAlias, isMap, isScalar, isSeq, parseDocument } from "../lib/yaml/index.js";
import { narrow, punctuation } from "./typed.js";

const MOST_VALUES = 200_000;

/**
 * @typedef {object} Parsed
 * @property {string} source the text to which the nodes' ranges refer
 * @property {unknown} root the parser's node
 * @property {Tree} tree
 */

/**
 * @param {string} text
 * @returns {Parsed | undefined} nothing if it is not YAML; the server then says why
 */
export function parse(text) {
  const source = punctuation(text.endsWith("\n") ? text : `${text}\n`);
  const document = parseDocument(source, { schema: "failsafe", prettyErrors: false });
  if (document.errors.length > 0) return undefined;
  let values = 0;

  /**
   * @param {unknown} node
   * @returns {Tree}
   */
  function convert(node) {
    if (++values > MOST_VALUES) throw new RangeError("Aliases expand to too many values");
    if (isAlias(node)) return convert(node.resolve(document));
    if (isSeq(node)) return node.items.map(convert);
    if (isMap(node)) return new Map(node.items.map(({ key, value }) => [narrow(String(key)), convert(value)]));
    if (!isScalar(node)) return null;
    const typed = String(node.value ?? "");
    return node.type === "PLAIN" && /^(|~|null)$/i.test(typed) ? null : typed;
  }

  try {
    return { source, root: document.contents, tree: convert(document.contents) };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** @type {Map<string, Tree | undefined>} */
const declared = new Map();

/**
 * Reads a declared default or example.
 * @param {string | undefined} yaml
 */
export function declaredValue(yaml) {
  if (yaml === undefined) return undefined;
  if (!declared.has(yaml)) declared.set(yaml, parse(yaml)?.tree);
  return declared.get(yaml);
}
