// Reads what a spreadsheet puts on the clipboard. Whatever could be read in two ways throws, with the reason.

import { narrow, plainNumber } from "../case/typed.js";
import { t } from "../language.js";

const MOST_ROWS = 1000;
const TITLE_ROWS = 3;
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/gy;

/** @param {string} text whether it is more than one cell */
export const isGrid = (text) => /[\t\r\n]/.test(text.replace(/[\r\n]+$/, ""));

/** @param {string[]} row */
const isFilled = (row) => row.some(Boolean);

/**
 * @param {string} text
 * @returns {string[][]} the rows, without the blank rows and columns at the end
 */
function grid(text) {
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, bare, after] of text.replace(/\r\n?/g, "\n").matchAll(CELL)) {
    rows[rows.length - 1].push(narrow(quoted?.replaceAll('""', '"') ?? bare));
    if (after === "") break;
    if (after === "\n") rows.push([]);
  }
  const filled = rows.slice(0, rows.findLastIndex(isFilled) + 1);
  if (filled.length === 0) throw new Error(t("The cells are empty.", "セルが空です。"));
  if (filled.length > MOST_ROWS + TITLE_ROWS)
    throw new Error(t(`A table has at most ${MOST_ROWS} rows.`, `表は ${MOST_ROWS} 行までです。`));
  const width = Math.max(...filled.map((row) => row.findLastIndex(Boolean) + 1));
  return filled.map((row) => Array.from({ length: width }, (_, i) => row[i] ?? ""));
}

/** @param {string} text */
const folded = (text) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]/g, "");

/** @param {string} unit */
const foldedUnit = (unit) =>
  folded(unit)
    .replace(/[()[\]^]/g, "")
    .replace(/^(deg|degrees?|度)$/, "°")
    .replace("kn/m2", "kpa");

/**
 * @param {string} heading
 * @param {Declared[]} columns
 * @returns {{matches: Declared[], unit: string}} the columns that it may name, by key, label or symbol
 */
function named(heading, columns) {
  const find = (/** @type {string} */ name) => {
    const words = columns.filter((column) =>
      [column.key, column.label, ...(column.labels ?? [])].some((each) => folded(each) === folded(name)),
    );
    return words.length > 0
      ? words
      : columns.filter(({ symbol }) => symbol && symbol.replace("_", "") === name.replace(/[\s_]/g, ""));
  };
  if (heading === "" || plainNumber(heading) !== undefined) return { matches: [], unit: "" };
  const [, name, unit] = /^(.*?)\s*[([]([^()[\]]*)[)\]]$/s.exec(heading) ?? [];
  return find(heading).length > 0 || !name ? { matches: find(heading), unit: "" } : { matches: find(name), unit };
}

/**
 * @param {Declared} column
 * @param {string} unit
 */
function checkUnit(column, unit) {
  if (foldedUnit(unit) === "" || foldedUnit(unit) === foldedUnit(column.unit ?? "")) return;
  const wanted = column.unit || t("no unit", "単位なし");
  throw new Error(
    t(
      `${column.label} is headed ${unit}, but takes ${wanted}.`,
      `${column.label}の単位が ${unit} になっていますが、この列は ${wanted} です。`,
    ),
  );
}

/**
 * @param {string[]} headings
 * @param {Declared[]} all
 * @returns {(Declared | undefined)[]} nothing where the heading is blank
 */
function headed(headings, all) {
  const columns = headings.map((heading) => {
    const { matches, unit } = named(heading, all);
    if (heading === "") return undefined;
    if (matches.length !== 1) {
      const known = (matches.length > 0 ? matches : all).map((column) => `${column.label} (${column.key})`).join(", ");
      throw new Error(
        t(
          `The heading “${heading}” does not name one column. Use one of: ${known}.`,
          `見出し「${heading}」の列を特定できません。使える見出し: ${known}`,
        ),
      );
    }
    checkUnit(matches[0], unit);
    return matches[0];
  });
  const twice = columns.find((column, i) => column && columns.indexOf(column) !== i);
  if (twice) throw new Error(t(`Two columns are headed ${twice.label}.`, `${twice.label}の列が 2 つあります。`));
  return columns;
}

/**
 * @param {string} cell
 * @param {Declared} column
 * @param {number} row counted from 1
 * @returns {Tree}
 */
function value(cell, column, row) {
  if (cell === "") return null;
  const where = t(`Row ${row}, ${column.label}: “${cell}”`, `${row} 行目の${column.label}「${cell}」`);
  if (["variable", "number", "whole"].includes(column.kind)) {
    const number = plainNumber(cell);
    if (number !== undefined) return number;
    throw new Error(
      /^[-+]?\d[\d.]*,[\d.,]+$/.test(cell)
        ? t(
            `${where} has a comma, which may mark decimals or thousands. Write decimals with a point, and no separator.`,
            `${where}のカンマは小数点か桁区切りか判別できません。小数点はピリオドとし、桁区切りは付けないでください。`,
          )
        : t(`${where} is not a number.`, `${where}は数値ではありません。`),
    );
  }
  if (column.kind === "flag") {
    if (/^(true|false)$/i.test(cell)) return cell.toLowerCase();
    throw new Error(t(`${where} is neither true nor false.`, `${where}は true でも false でもありません。`));
  }
  if (!column.choices) return cell;
  const choice = column.choices.find((each) =>
    [each.id, each.title, ...(each.labels ?? [])].some((name) => folded(name) === folded(cell)),
  );
  if (choice) return choice.id;
  const known = column.choices.map(({ title }) => title).join(", ");
  throw new Error(t(`${where} is none of: ${known}.`, `${where}は選択肢にありません: ${known}`));
}

/**
 * @param {string} text
 * @param {Declared[]} all every column that the table can have
 * @param {Declared[]} fromCursor the columns in view, from the cursor on
 * @returns {{hasHeader: boolean, rows: Map<string, Tree>[]}} the cells by their column's key; null where one is blank
 */
export function pastedRows(text, all, fromCursor) {
  const rows = grid(text);
  const isHeader = (/** @type {string[]} */ row) =>
    row.some((cell) => named(cell, all).matches.length > 0) && row.every((cell) => plainNumber(cell) === undefined);
  const header = rows.slice(0, TITLE_ROWS + 1).findIndex(isHeader);
  const isTitle = (/** @type {string[]} */ row) =>
    row.length > 1 && row.filter(Boolean).length === 1 && row.every((cell) => plainNumber(cell) === undefined);
  const hasHeader = header >= 0 && rows.slice(0, header).filter(isFilled).every(isTitle);
  const gap = rows.findIndex((row) => !isFilled(row)) + 1;
  // Cells that are pasted in place would move up a row if it were skipped.
  if (gap > 0 && !hasHeader)
    throw new Error(
      t(
        `Row ${gap} is blank. Fill it in, or leave it out.`,
        `${gap} 行目が空です。値を入れるか、その行を除いてください。`,
      ),
    );
  const columns = hasHeader ? headed(rows[header], all) : fromCursor;
  let first = hasHeader ? header + 1 : 0;
  const units = hasHeader ? rows[first] : undefined;
  const hasUnits = units?.some((cell, i) => columns[i]?.unit && foldedUnit(cell) === foldedUnit(columns[i].unit));
  if (units && hasUnits && units.every((cell) => plainNumber(cell) === undefined)) {
    for (const [i, column] of columns.entries()) if (column) checkUnit(column, units[i]);
    first++;
  }
  if (first === rows.length) throw new Error(t("There are no rows under the header.", "見出しの下に行がありません。"));
  const read = (/** @type {string[]} */ row, /** @type {number} */ index) => {
    /** @type {Map<string, Tree>} */
    const cells = new Map();
    for (const [i, cell] of row.entries()) {
      const column = columns[i];
      if (column) cells.set(column.key, value(cell, column, first + index + 1));
      else if (cell !== "")
        throw new Error(
          t(
            `There is no column for “${cell}”. Paste with a header row, or add the column first.`,
            `「${cell}」を入れる列がありません。見出し行ごと貼り付けるか、先に列を追加してください。`,
          ),
        );
    }
    return cells;
  };
  return {
    hasHeader,
    rows: rows
      .slice(first)
      .map(read)
      .filter((_, i) => isFilled(rows[first + i])),
  };
}

/**
 * @param {string} text one row or one column
 * @param {Declared} element
 */
export function pastedLine(text, element) {
  const rows = grid(text);
  if (rows.length > 1 && rows[0].length > 1)
    throw new Error(t("Paste one row or one column here.", "ここには 1 行または 1 列だけを貼り付けてください。"));
  return rows.flat().map((cell, i) => value(cell, element, rows.length > 1 ? i + 1 : 1));
}
