import { analysisType, baseName, words } from "../case/parts.js";
import { parse } from "../case/read.js";
import { at, mapping, word } from "../case/tree.js";
import { inline } from "../case/write.js";
import { t } from "../language.js";
import { japaneseTitle } from "./example-titles.js";
import { attachment, openCase } from "./files.js";
import { ask, json } from "./server.js";

/** @type {Example[]} */
export let examples = [];

export async function loadExamples() {
  /** @type {{cases: {path: string, text: string}[], files: string[]}} */
  const bundled = await json("workbench/examples");
  examples = bundled.cases.map(({ path, text }) => {
    const tree = parse(text)?.tree;
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    return {
      path,
      folder,
      text,
      title: word(at(tree, "title")) || path,
      type: word(at(tree, "structure", "type")),
      analyses: [...new Set([...mapping(at(tree, "analyses"))].map(([name, options]) => analysisType(name, options)))],
      files: [...words(tree)].filter((name) => bundled.files.includes(resolved(folder, name))),
    };
  });
}

/**
 * @param {string} folder
 * @param {string} name
 */
const resolved = (folder, name) => decodeURI(new URL(encodeURI(folder + name), "file:///").pathname).slice(1);

/** @param {Example} example */
export const exampleTitle = (example) => t(example.title, japaneseTitle(example.path) ?? example.title);

/** @param {Example} example */
export async function openExample(example) {
  const files = await Promise.all(
    example.files.map(async (name) => {
      const answer = await ask("workbench/example", { path: resolved(example.folder, name) });
      return attachment(name, await answer.blob());
    }),
  );
  const title = exampleTitle(example);
  const text =
    title === example.title ? example.text : example.text.replace(/^title:.*/m, () => `title: ${inline(title)}`);
  await openCase(baseName(example.path), text, files);
}
