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
 * @param {Cell[][]} rows
 * @returns {number} how many of the first columns it takes to tell the rows apart
 */
function naming(rows) {
  const tellApart = (/** @type {number} */ count) =>
    new Set(rows.map((row) => JSON.stringify(row.slice(0, count).map(({ text }) => text)))).size === rows.length;
  return [1, 2, 3].find((count) => count < (rows[0]?.length ?? 0) && tellApart(count)) ?? 1;
}

/**
 * @param {View} view
 * @returns {[string, {columns: string[], rows: Cell[][]}][]} the summary's tables, by heading, caption and turn
 */
function tables(view) {
  const numbered = numbering();
  let heading = "";
  return view.summary.flatMap((block) => {
    if (block.kind === "heading") heading = block.text;
    return block.kind === "table" ? [[numbered([heading, block.caption].filter(Boolean).join(" · ")), block]] : [];
  });
}

/** Things with one name are paired in their order. */
function numbering() {
  /** @type {Map<string, number>} */
  const seen = new Map();
  return (/** @type {string} */ name) => {
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return `${name}\0${seen.get(name)}`;
  };
}

/**
 * @param {{columns: string[], rows: Cell[][]} | undefined} table
 * @param {number} named how many of the first columns name a row
 * @returns {[string, Cell][]} its figures and verdicts, by row and column
 */
function cells(table, named) {
  const numbered = numbering();
  return (table?.rows ?? []).flatMap((row) => {
    const name = row
      .slice(0, named)
      .map(({ text }) => text)
      .filter(Boolean)
      .join(" · ");
    return row.flatMap((cell, i) =>
      i < named || (cell.value === undefined && cell.passes === undefined)
        ? []
        : [/** @type {[string, Cell]} */ ([numbered(`${name}\0${table?.columns[i]}`), cell])],
    );
  });
}

/**
 * @param {View} first
 * @param {View} second
 */
export const pairedTables = (first, second) =>
  paired(tables(first), tables(second)).map(({ key, a, b }) => {
    const named = Math.max(naming(a?.rows ?? []), naming(b?.rows ?? []));
    const pairs = paired(cells(a, named), cells(b, named)).map((pair) => {
      const [row, column] = pair.key.split("\0");
      return { row, column, a: pair.a, b: pair.b };
    });
    // A figure that only the second has still belongs with its row.
    const rows = [...new Set(pairs.map(({ row }) => row))];
    return { title: key.split("\0")[0], pairs: pairs.toSorted((x, y) => rows.indexOf(x.row) - rows.indexOf(y.row)) };
  });
