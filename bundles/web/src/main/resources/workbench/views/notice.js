import { t } from "../language.js";
import { html, nothing } from "../screen.js";
import { dismiss, notice } from "../state/notice.js";
import { icon } from "./icons.js";

export const noticeBar = () =>
  html`<div role="status">${
    notice
      ? html`<div class="notice ${notice.isFault ? "fail" : ""}">
          <p>${notice.text}</p>
          <button type="button" class="icon" aria-label=${t("Close", "閉じる")} @click=${dismiss}>${icon("cross")}</button>
        </div>`
      : nothing
  }</div>`;
