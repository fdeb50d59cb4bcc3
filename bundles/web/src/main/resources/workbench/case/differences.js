// What differs between two results.

/**
 * @param {unknown} data
 * @param {string} path
 * @returns {[string, unknown][]} every single value, by its dotted path
 */
function leaves(data, path = "") {
  if (!(data instanceof Object)) return [[path, data]];
  return Object.entries(data).flatMap(([key, value]) => leaves(value, path ? `${path}.${key}` : key));
}

/**
 * @template T
 * @param {[string, T][]} first
 * @param {[string, T][]} second
 * @returns {{key: string, a: T | undefined, b: T | undefined}[]} in the order of the first, then what only the second has
 */
function paired(first, second) {
  const [a, b] = [new Map(first), new Map(second)];
  return [...new Set([...a.keys(), ...b.keys()])].map((key) => ({ key, a: a.get(key), b: b.get(key) }));
}

/**
 * @param {unknown} a
 * @param {unknown} b
 */
export const changedValues = (a, b) => paired(leaves(a), leaves(b)).filter((pair) => pair.a !== pair.b);

/**
 * @param {View} view
 * @returns {[string, Cell][]} the figures and verdicts of the summary's tables, by table, row and column
 */
function cells(view) {
  /** @type {Map<string, number>} */
  const seen = new Map();
  let heading = "";
  return view.summary.flatMap((block) => {
    if (block.kind === "heading") heading = block.text;
    if (block.kind !== "table") return [];
    return block.rows.flatMap(([first, ...others]) => {
      const table = block.caption || (block === view.summary[0] ? "" : heading);
      const row = [table, first.text].filter(Boolean).join(" · ");
      return others.flatMap((cell, i) => {
        if (cell.value === undefined && cell.passes === undefined) return [];
        // Rows with one name are paired in their order.
        const name = `${row}\t${block.columns[i + 1]}`;
        seen.set(name, (seen.get(name) ?? 0) + 1);
        return [/** @type {[string, Cell]} */ ([`${name}\t${seen.get(name)}`, cell])];
      });
    });
  });
}

/**
 * @param {View} a
 * @param {View} b
 */
export const pairedCells = (a, b) =>
  paired(cells(a), cells(b)).map((pair) => ({
    ...pair,
    row: pair.key.split("\t")[0],
    column: pair.key.split("\t")[1],
  }));
