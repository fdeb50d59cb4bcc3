// Carries a change of the form into the YAML, touching only what changed, so comments and layout stay.

import { isCollection, isMap, isNode, isPair, isScalar, isSeq } from "../lib/yaml/index.js";
import { parse } from "./read.js";
import { same } from "./tree.js";
import { afterColon, block, inline, isLong } from "./write.js";

/** @import { Pair, YAMLMap, YAMLSeq } from "../lib/yaml/index.js" */
/** @typedef {{from: number, to: number, text: string}} Splice */

/**
 * Each attempt is read back before it is trusted. Where aliases or rare syntax defeat it, more is written afresh.
 * @param {import("./read.js").Parsed} parsed
 * @param {Mapping} wanted
 * @returns {string} YAML that reads as `wanted`
 */
export function edited(parsed, wanted) {
  for (const depth of [Number.POSITIVE_INFINITY, 2, 1]) {
    const editor = new Editor(parsed.source);
    if (editor.change(parsed.root, parsed.tree, wanted, depth)) {
      const text = editor.result();
      if (same(parse(text)?.tree, wanted)) return text;
    }
  }
  return `${block(wanted, "")}\n`;
}

/** @param {unknown} node */
const start = (node) => (isNode(node) ? (node.range?.[0] ?? 0) : 0);

/**
 * @param {unknown} node
 * @returns {number} where its last value ends, before any comment
 */
function end(node) {
  if (isPair(node)) return end(node.value ?? node.key);
  if (isCollection(node) && !node.flow) return end(node.items.at(-1));
  // A scalar of several lines takes in its last line break.
  const lineBreak = isScalar(node) && node.type?.startsWith("BLOCK") ? 1 : 0;
  return isNode(node) ? (node.range?.[1] ?? 0) - lineBreak : 0;
}

class Editor {
  /** @type {Splice[]} */
  splices = [];

  /** @param {string} source */
  constructor(source) {
    this.source = source;
  }

  result() {
    let text = "";
    let done = 0;
    for (const splice of this.splices.sort((a, b) => a.from - b.from || a.to - b.to)) {
      text += this.source.slice(done, splice.from) + splice.text;
      done = splice.to;
    }
    return text + this.source.slice(done);
  }

  /**
   * @param {unknown} node
   * @param {Tree} old
   * @param {Tree} wanted
   * @param {number} depth how many levels may still be edited in place
   * @returns {boolean} false if the caller has to write the node afresh
   */
  change(node, old, wanted, depth) {
    if (same(old, wanted)) return true;
    if (depth === 0) return false;
    if (isMap(node) && old instanceof Map && wanted instanceof Map) return this.mapping(node, old, wanted, depth - 1);
    if (isSeq(node) && Array.isArray(old) && Array.isArray(wanted)) return this.list(node, old, wanted, depth - 1);
    return false;
  }

  /**
   * @param {YAMLMap} node
   * @param {Mapping} old
   * @param {Mapping} wanted
   * @param {number} depth
   */
  mapping(node, old, wanted, depth) {
    const oldKeys = [...old.keys()];
    const keys = [...wanted.keys()];
    const inPlace = keys.length === oldKeys.length && keys.filter((key, i) => key !== oldKeys[i]).length <= 1;
    const sharesLine = this.source.slice(this.lineStart(start(node)), start(node)).trim() !== "";
    const losesDash = sharesLine && !wanted.has(oldKeys[0]);
    if (!inPlace && (node.flow || losesDash || keys.length === 0)) return false;
    node.items.forEach((pair, i) => {
      const key = inPlace ? keys[i] : oldKeys[i];
      const value = wanted.get(key);
      if (value === undefined) {
        this.removeLines(start(pair.key), end(pair));
        return;
      }
      if (key !== oldKeys[i]) this.put(start(pair.key), end(pair.key), inline(key));
      if (!this.change(pair.value, old.get(oldKeys[i]) ?? null, value, depth)) this.replace(pair, value, !!node.flow);
    });
    const added = [...wanted].filter(([key]) => !inPlace && !old.has(key));
    if (added.length > 0) this.addLines(node, node.items.at(-1), new Map(added));
    return true;
  }

  /**
   * @param {YAMLSeq} node
   * @param {Tree[]} old
   * @param {Tree[]} wanted
   * @param {number} depth
   */
  list(node, old, wanted, depth) {
    if (old.length !== wanted.length && (node.flow || wanted.length === 0)) return false;
    const shorter = Math.min(old.length, wanted.length);
    let tail = 0;
    while (tail < shorter && same(old.at(-1 - tail), wanted.at(-1 - tail))) tail++;
    const head = shorter - tail;
    if (head === 0 && wanted.length > old.length) return false;
    node.items.slice(0, old.length - tail).forEach((item, i) => {
      if (i >= head) this.removeLines(start(item), end(item));
      else if (!this.change(item, old[i], wanted[i], depth)) this.put(start(item), end(item), inline(wanted[i]));
    });
    if (wanted.length > old.length) this.addLines(node, node.items[head - 1], wanted.slice(head, wanted.length - tail));
    return true;
  }

  /**
   * @param {Pair} pair
   * @param {Tree} value
   * @param {boolean} inBraces
   */
  replace(pair, value, inBraces) {
    const old = pair.value;
    const colon = this.source.indexOf(":", end(pair.key)) + 1;
    const to = start(old) === end(old) ? colon : end(old);
    if (isCollection(old) && !old.flow && isLong(value)) this.put(start(old), to, block(value, this.indent(old)));
    else this.put(colon, to, inBraces ? ` ${inline(value)}` : afterColon(value, this.indent(pair.key)));
  }

  /**
   * @param {YAMLMap | YAMLSeq} parent
   * @param {unknown} after
   * @param {Mapping | Tree[]} entries
   */
  addLines(parent, after, entries) {
    const next = this.nextLine(end(after));
    this.put(next, next, `${this.indent(parent)}${block(entries, this.indent(parent))}\n`);
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  removeLines(from, to) {
    this.put(this.lineStart(from), this.nextLine(to), "");
  }

  /**
   * @param {number} from
   * @param {number} to
   * @param {string} text
   */
  put(from, to, text) {
    this.splices.push({ from, to, text });
  }

  /** @param {unknown} node */
  indent(node) {
    return " ".repeat(start(node) - this.lineStart(start(node)));
  }

  /** @param {number} position */
  lineStart(position) {
    return position === 0 ? 0 : this.source.lastIndexOf("\n", position - 1) + 1;
  }

  /** @param {number} position */
  nextLine(position) {
    return this.source.indexOf("\n", position - 1) + 1;
  }
}
