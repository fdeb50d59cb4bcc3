import { randomNames } from "../case/parts.js";
import { at, mapping, word } from "../case/tree.js";
import { narrow } from "../case/typed.js";
import { t } from "../language.js";
import { html, nothing } from "../screen.js";
import { byId, installed } from "../state/installed.js";
import { analyses } from "./analyses.js";
import { Context, messages } from "./context.js";
import { correlations } from "./correlations.js";
import { field } from "./fields.js";
import { attachedFiles } from "./files.js";
import { members } from "./members.js";
import { Slot } from "./slot.js";

/** @param {import("../state/desk.js").Desk} desk */
export function form(desk) {
  const { draft } = desk;
  const context = new Context(desk);
  const typing = () => (document.activeElement instanceof HTMLInputElement ? document.activeElement : undefined);
  const root = new Slot("", draft.tree, undefined, (tree) => draft.edit(mapping(tree), typing()));
  const type = byId(installed.structures, narrow(word(at(draft.tree, "structure", "type"))));
  const random = randomNames(draft.tree, type?.inputs ?? []);
  /** @type {Declared} */
  const typeInput = {
    key: "type",
    label: t("Structure type", "構造形式"),
    kind: "pick",
    required: true,
    choices: installed.structures,
  };

  /**
   * @param {string} path
   * @param {string} title
   * @param {unknown} content
   */
  const part = (path, title, content) =>
    html`<section class="part"><h2>${title}</h2>${messages(context.claim(path))}${content}</section>`;
  const structure = () =>
    type
      ? part("structure", type.title, members(context, type.inputs, root.key("structure"), ["type"]))
      : part("structure", t("Structure", "構造"), members(context, [typeInput], root.key("structure")));

  return html`<form class="form pane" aria-label=${t("Inputs", "入力")} @submit=${(/** @type {Event} */ event) => event.preventDefault()}>
    ${draft.isReadable ? nothing : html`<p class="banner warn">${t("The YAML cannot be read, so the form is on hold. Mend the YAML, or undo.", "YAML を読めないため、フォームは操作できません。YAML を直すか、元に戻してください。")}</p>`}
    <fieldset ?disabled=${!draft.isReadable}>
      ${field(context, { key: "title", label: t("Title", "表題"), kind: "text", required: false }, root.key("title"))}
      ${draft.tree.has("structure") ? structure() : nothing}
      ${random.length > 1 || draft.tree.has("correlations") ? part("correlations", t("Correlations", "相関"), correlations(context, root.key("correlations"), random)) : nothing}
      ${part("analyses", t("Analyses", "解析"), analyses(context, root.key("analyses")))}
      ${part("files", t("Files", "ファイル"), attachedFiles(context))}
    </fieldset>
  </form>`;
}
