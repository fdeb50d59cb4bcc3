// Files on their way in and out. The page never decodes one: the bytes go to the server as they are.

import { baseName, isCase, renamed, words } from "../case/parts.js";
import { parse } from "../case/read.js";
import { mapping } from "../case/tree.js";
import { t } from "../language.js";
import { afterDrawing } from "../screen.js";
import { Draft } from "./draft.js";
import { complain, tell } from "./notice.js";
import { ask, json } from "./server.js";
import { newId } from "./storage.js";

export const EMPTY_CASE = "dodai: 1\n";

/**
 * Copies the bytes, since a File can no longer be read once its original is saved again.
 * @param {string} name
 * @param {Blob} file
 * @returns {Promise<Attachment>}
 */
export const attachment = async (name, file) => ({ id: newId(), name, content: new Blob([await file.arrayBuffer()]) });

/**
 * @param {string} name
 * @param {string} text
 * @param {Attachment[]} files
 */
export async function openCase(name, text, files) {
  location.hash = await Draft.create(name, text, files);
}

/**
 * Takes what was dropped or chosen. A case among the files is opened with the rest; otherwise they join the open case.
 * @param {File[]} dropped
 * @param {import("./desk.js").Desk | undefined} desk
 */
export async function receive(dropped, desk) {
  const cases = [];
  /** @type {Attachment[]} */
  const data = [];
  for (const file of dropped) {
    /** @type {{name: string, text: string, warnings: string[], files: {name: string, base64: string}[]} | undefined} */
    const opened = /\.(ya?ml|json|zip)$/i.test(file.name)
      ? await json("workbench/open", { name: file.name }, file)
      : undefined;
    const tree = opened && parse(opened.text)?.tree;
    if (opened?.warnings.length) complain(opened.warnings.join("\n"));
    if (opened && (tree === undefined || isCase(tree))) cases.push(opened);
    else data.push(await attachment(file.name, file));
  }
  if (cases.length > 1) throw new Error(t("Open one case at a time.", "ケースは 1 つずつ開いてください。"));
  if (cases.length === 0 && desk) {
    await desk.draft.attach(asNamed(desk.draft.tree, data));
    for (const file of data) desk.unfolded.set(`file ${file.id}`, true);
    const spare = desk.draft.files.filter(
      ({ id, name }) => data.some((file) => file.id === id) && desk.draft.spareFiles.includes(name),
    );
    const names = (spare.length > 0 ? spare : data).map((file) => file.name).join(", ");
    if (spare.length === 0) return tell(t(`The case now uses ${names}.`, `${names} を読み込みました。`));
    afterDrawing(() =>
      document.querySelector(`[data-part="file ${spare[0].id}"]`)?.scrollIntoView({ block: "center" }),
    );
    return tell(
      t(
        `Attached, but not used until a field names it: ${names}`,
        `添付しました。入力欄で指定するまでは計算に使われません: ${names}`,
      ),
    );
  }
  const { name, text, files } = cases[0] ?? { name: `${stem(data[0].name)}.yaml`, text: EMPTY_CASE, files: [] };
  const packed = files.map((file) =>
    attachment(file.name, new Blob([Uint8Array.from(atob(file.base64), (c) => c.charCodeAt(0))])),
  );
  await openCase(`${stem(name)}.yaml`, text, asNamed(parse(text)?.tree, [...(await Promise.all(packed)), ...data]));
  await desk?.draft.follow();
}

/**
 * Gives each file the name by which the case asks for it, if it does. A browser tells a file's name without its folders.
 * @param {Tree | undefined} tree
 * @param {Attachment[]} files
 */
function asNamed(tree, files) {
  const named = [...words(tree)];
  return files.map((file) => {
    const wanted = named.filter((name) => baseName(name).normalize() === baseName(file.name).normalize());
    return wanted.length === 1 ? { ...file, name: wanted[0] } : file;
  });
}

/** @param {string} name */
export const stem = (name) => baseName(name).replace(/\.[^.]*$/, "");

/**
 * Saves the YAML, or a zip of it with the files that it names.
 * @param {Draft} draft
 */
export async function saveCase(draft) {
  // A file from outside the case's folder has no place in the zip, so it moves in beside the case.
  for (const file of draft.usedFiles.filter(({ name }) => /^[\\/]|:|(^|[\\/])\.\.[\\/]/.test(name))) {
    let name = baseName(file.name);
    while (draft.files.some((other) => other.name === name)) name = `_${name}`;
    draft.attach([{ ...file, name }]);
    draft.edit(mapping(renamed(draft.tree, file.name, name)));
  }
  const file = draft.usedFiles.map(({ name }) => name);
  if (file.length === 0) return download(draft.name, new Blob([draft.text], { type: "application/yaml" }));
  const zip = await ask("workbench/pack", { file }, { method: "POST", body: draft.body() });
  download(`${stem(draft.name)}.zip`, await zip.blob());
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
