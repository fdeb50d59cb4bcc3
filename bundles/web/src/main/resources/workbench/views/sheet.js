import { language, t } from "../language.js";
import { html, keyed, redraw } from "../screen.js";
import { complain } from "../state/notice.js";
import { standing } from "./results.js";

/** @type {{of: string, url?: string}} the sheet in view; an older one is let go */
let shown = { of: "" };

/**
 * The calculation sheet, as it is downloaded.
 * @param {import("../state/desk.js").Desk} desk
 */
export function sheet(desk) {
  const { run } = desk;
  if (!run.isCurrent) return standing(desk);
  const of = language + run.outcome?.stamp;
  if (shown.of !== of) {
    if (shown.url) URL.revokeObjectURL(shown.url);
    shown = { of };
    run.rendered("html").then(
      (content) => {
        if (content && shown.of === of) shown.url = URL.createObjectURL(content);
        // The case changed meanwhile, and an undo may bring it back.
        else if (shown.of === of && !run.isCurrent) shown = { of: "" };
        redraw();
      },
      (error) => {
        complain(error);
        // So that it is asked for again when the tab is next opened.
        shown = { of: "" };
        desk.showTab("results");
      },
    );
  }
  if (!shown.url)
    return run.faults.length > 0
      ? standing(desk)
      : html`<p class="remark">${t("Making the sheet…", "計算書を作成中…")}</p>`;
  const print = () => document.querySelector("iframe")?.contentWindow?.print();
  return html`<div class="sheet">
    <div class="actions">
      <a class="button" href=${shown.url} target="_blank">${t("Open in a tab", "別のタブで開く")}</a>
      <button type="button" class="button" @click=${print}>${t("Print", "印刷")}</button>
    </div>
    <div class="paper">${keyed(shown.url, html`<iframe title=${t("Calculation sheet", "計算書")} sandbox="allow-same-origin allow-modals" src=${shown.url}></iframe>`)}</div>
  </div>`;
}
