import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { edited } from "../../main/resources/workbench/case/edit.js";
import { parse } from "../../main/resources/workbench/case/read.js";
import { at, same, walk } from "../../main/resources/workbench/case/tree.js";
import { stepped } from "../../main/resources/workbench/case/typed.js";
import { Slot } from "../../main/resources/workbench/form/slot.js";

const EXAMPLES = new URL("../../../../../examples/", import.meta.url);

/** Makes a change as the form does, and returns the new text. */
function change(text, action) {
  const parsed = parse(text);
  let result;
  action(
    new Slot("", parsed.tree, undefined, (tree) => {
      result = edited(parsed, tree);
    }),
  );
  return result;
}

const reach = (root, path) =>
  path.reduce((slot, key) => (Array.isArray(slot.value) ? slot.entry(Number(key)) : slot.key(key)), root);
const set = (text, path, value) => change(text, (root) => reach(root, path.split(".")).set(value));

const WALL = `# A wall
structure:
  height: 5.00      # as drawn
  soil: {weight: 20.0, angle: 35}
  # surcharge: 10
  layers:
    - {bottom: 4, n: 3} # clay
    - top: 1
      n: 14
`;

test("a new value changes nothing else", () => {
  assert.equal(set(WALL, "structure.height", "6.10"), WALL.replace("5.00", "6.10"));
  assert.equal(set(WALL, "structure.soil.angle", "30"), WALL.replace("35", "30"));
});

test("keys and rows come and go by the line", () => {
  assert.equal(set(WALL, "structure.width", "2"), `${WALL}  width: 2\n`);
  assert.equal(set(WALL, "structure.height", undefined), WALL.replace("  height: 5.00      # as drawn\n", ""));
  assert.equal(set(WALL, "structure.layers.2", new Map([["n", "50"]])), `${WALL}    - {n: 50}\n`);
  const first = change(WALL, (root) => reach(root, ["structure", "layers"]).remove(0));
  assert.equal(first, WALL.replace("    - {bottom: 4, n: 3} # clay\n", ""));
  assert.equal(set(WALL, "structure.layers.1.top", undefined), WALL.replace("top: 1\n      n: 14", "{n: 14}"));
});

test("whatever is typed stays one value", () => {
  for (const typed of [
    "1,5",
    "a: b",
    "# c",
    "null",
    "~",
    " 2 ",
    "-",
    "*x",
    "[1",
    "１、５",
    "\"'",
    "<b>",
    "a\\b",
    "- 1",
  ]) {
    for (const path of ["structure.height", "structure.soil.angle"]) {
      const text = set(WALL, path, typed);
      assert.equal(at(parse(text).tree, ...path.split(".")), typed);
      assert.ok(text.includes("# as drawn"), text);
    }
  }
});

test("a change to an anchor leaves its aliases as they were", () => {
  const { tree } = parse(set("a: &soil {n: 1}\nb: *soil\n", "a.n", "2"));
  assert.deepEqual([at(tree, "a", "n"), at(tree, "b", "n")], ["2", "1"]);
});

test("a part of a default brings the rest of it", () => {
  const situations = { key: "situations", default: "{static: {}}" };
  const text = change("height: 5\n", (root) => root.member(situations).key("quake").key("kh").set("0.2"));
  assert.equal(text, "height: 5\nsituations: {static: {}, quake: {kh: 0.2}}\n");
});

test("a value written alone is spelled out only when it gets company", () => {
  const record = { key: "record", shorthand: true, inputs: [{ key: "file" }, { key: "unit" }] };
  const put = (key, value) =>
    change("record: a.csv\n", (root) => root.member(record).spelledOut(record).key(key).set(value));
  const kept = change("record: {file: a.csv}\n", (root) =>
    root.member(record).spelledOut(record).key("file").set("b.csv"),
  );
  assert.equal(kept, "record: {file: b.csv}\n");
  assert.equal(put("file", "b.csv"), "record: b.csv\n");
  assert.equal(put("unit", "gal"), "record: {file: a.csv, unit: gal}\n");
});

test("wide punctuation reads as the engine reads it", () => {
  const typed = parse("title：壁、その１\nsoil：\n　weight：｛mean：２０，cov：0.1｝　＃注\n　name: '砂、礫'\n").tree;
  assert.ok(same(typed, parse("title: '壁、その１'\nsoil: {weight: {mean: ２０, cov: 0.1}, name: '砂、礫'}").tree));
});

test("an arrow key moves the last digit typed", () => {
  assert.deepEqual(
    [stepped("2.50", 1), stepped("0.1", -1), stepped("０", -1), stepped("x", 1)],
    ["2.51", "0.0", "-1", undefined],
  );
});

test("every value of every example can be changed without loss of a comment", () => {
  const comments = (text) => text.match(/(?<=^|\s)# .*/gm) ?? [];
  const names = readdirSync(EXAMPLES).filter((name) => name.endsWith(".yaml"));
  assert.ok(names.length > 20);
  for (const name of names) {
    const text = readFileSync(new URL(name, EXAMPLES), "utf8");
    for (const [path, value] of walk(parse(text).tree)) {
      if (typeof value !== "string") continue;
      const changed = change(text, (root) => reach(root, path).set(new Map([["mean", "1.50"]])));
      assert.equal(reach(new Slot("", parse(changed).tree), [...path, "mean"]).value, "1.50");
      assert.deepEqual(comments(changed), comments(text), `${name}: ${path}`);
    }
  }
});
