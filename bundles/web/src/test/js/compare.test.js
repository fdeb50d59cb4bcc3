import assert from "node:assert/strict";
import { test } from "node:test";
import { pairedTables } from "../../main/resources/workbench/case/differences.js";

const cell = (value) => (typeof value === "number" ? { text: `${value}`, value } : { text: value });
const table = (...rows) => ({
  kind: "table",
  caption: "Fits",
  columns: ["Group", "Fit", "COV"],
  rows: rows.map((row) => row.map(cell)),
});
const heading = (text) => ({ kind: "heading", text });
const compared = (a, b) =>
  pairedTables({ summary: a }, { summary: b }).flatMap(({ title, pairs }) =>
    pairs.map((pair) => [title, pair.row, pair.a?.value, pair.b?.value]),
  );

test("rows that share their first cell are paired by the next, and not by their order", () => {
  assert.deepEqual(
    compared([table(["All", "normal", 0.2], ["All", "lognormal", 0.3])], [table(["All", "lognormal", 0.4])]),
    [
      ["Fits", "All · normal", 0.2, undefined],
      ["Fits", "All · lognormal", 0.3, 0.4],
    ],
  );
});

test("tables with one caption stay with their own analysis", () => {
  const north = [heading("north"), table(["All", "normal", 0.1])];
  const south = [heading("south"), table(["All", "normal", 0.2])];
  assert.deepEqual(compared([...north, ...south], south), [
    ["north · Fits", "All", 0.1, undefined],
    ["south · Fits", "All", 0.2, 0.2],
  ]);
});
