import { language, t } from "../language.js";
import { html, nothing } from "../screen.js";
import { receive, saveCase } from "../state/files.js";
import { complain } from "../state/notice.js";
import { editorIsShown, toggleEditor } from "./editor.js";
import { icon } from "./icons.js";
import { filePicker } from "./picker.js";

/** @import { Desk } from "../state/desk.js" */

/**
 * @param {Desk | undefined} desk
 * @param {(language: Language) => void} switchLanguage
 */
export function toolbar(desk, switchLanguage) {
  const other = language === "ja" ? "en" : "ja";
  return html`<header class="toolbar">
    <a class="home" href="#" title=${t("Start page", "スタート画面")}><img src="icon.svg" alt="" />Dodai</a>
    <h1>${desk ? html`${desk.draft.title}<span class="note">${desk.draft.name}</span>` : html`<span class="note">${t("Design checks and reliability of walls and foundations", "擁壁・基礎の設計照査と信頼性解析")}</span>`}</h1>
    ${desk ? history(desk) : nothing}
    ${filePicker(t("Open…", "開く…"), (files) => receive(files, desk))}
    ${desk ? commands(desk) : nothing}
    <button type="button" class="button quiet" name="language" lang=${other} @click=${() => switchLanguage(other)}>${t("日本語", "English")}</button>
  </header>`;
}

/** @param {Desk} desk */
function history({ draft }) {
  const [undo, redo] = [t("Undo", "元に戻す"), t("Redo", "やり直す")];
  return html`<button type="button" class="icon" name="undo" title="${undo} (Ctrl+Z)" aria-label=${undo} ?disabled=${draft.past.length === 0} @click=${draft.undo}>${icon("undo")}</button>
    <button type="button" class="icon" title="${redo} (Ctrl+Y)" aria-label=${redo} ?disabled=${draft.future.length === 0} @click=${draft.redo}>${icon("redo")}</button>`;
}

/** @param {Desk} desk */
const commands = (desk) =>
  html`<button type="button" class="button" name="save" title="Ctrl+S" @click=${() => saveCase(desk.draft).catch(complain)}>${t("Save case", "ケースを保存")}</button>
    <button type="button" class="button" name="yaml" aria-pressed=${editorIsShown} @click=${toggleEditor}>YAML</button>
    <button type="button" class="button primary" name="run" title="Ctrl+Enter" @click=${() => desk.start()}>${icon("play")}${t("Run analyses", "解析を実行")}</button>`;
