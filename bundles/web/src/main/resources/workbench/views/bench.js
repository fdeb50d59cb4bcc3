import { form } from "../form/form.js";
import { t } from "../language.js";
import { afterDrawing, html, keyed, nothing } from "../screen.js";
import { checks } from "./checks.js";
import { compare } from "./compare.js";
import { editor, editorIsShown } from "./editor.js";
import { progress, results } from "./results.js";
import { sheet } from "./sheet.js";

const VIEWS = { checks, results, sheet, compare };

/**
 * The form, what comes of it, and the YAML, side by side.
 * @param {import("../state/desk.js").Desk} desk
 */
export function bench(desk) {
  const titles = {
    checks: t("Checks", "照査"),
    results: t("Results", "解析結果"),
    sheet: t("Sheet", "計算書"),
    compare: t("Compare", "比較"),
  };
  const tabs = /** @type {Tab[]} */ (Object.keys(VIEWS)).filter(
    (tab) => tab !== "checks" || desk.draft.tree.has("structure"),
  );
  const shown = desk.shownTab;
  /** @param {KeyboardEvent} event */
  function move(event) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    desk.showTab(tabs[(tabs.indexOf(shown) + step + tabs.length) % tabs.length]);
    afterDrawing(() => document.getElementById(`tab-${desk.shownTab}`)?.focus());
  }
  const button = (/** @type {Tab} */ tab) =>
    html`<button type="button" role="tab" id="tab-${tab}" aria-selected=${tab === shown} tabindex=${tab === shown ? 0 : -1} @click=${() => desk.showTab(tab)}>${titles[tab]}</button>`;
  return html`<main class="bench ${editorIsShown ? "with-editor" : ""}">
    ${form(desk)}
    <section class="outcome">
      <div class="tabs" role="tablist" @keydown=${move}>${tabs.map(button)}</div>
      ${keyed(shown, html`<div class="pane" role="tabpanel" tabindex="0" aria-labelledby="tab-${shown}">${VIEWS[shown](desk)}</div>`)}
      ${progress(desk)}
    </section>
    ${editorIsShown ? editor(desk) : nothing}
  </main>`;
}
