import { html } from "../screen.js";
import { installed } from "../state/installed.js";

const FIT = ":host { display: block } svg { margin: auto; max-height: var(--tallest, none); font-family: inherit }";
const style = new CSSStyleSheet();
let styledBy = "";

/** A picture as the calculation sheet draws it, under the sheet's own styles and apart from the page's. */
class SheetPicture extends HTMLElement {
  root = this.attachShadow({ mode: "open" });

  /** @param {string} markup from the server's renderer, which has escaped all text in it */
  set svg(markup) {
    if (styledBy !== installed.figureStyle) {
      styledBy = installed.figureStyle;
      style.replaceSync(styledBy.replaceAll(":root", ":host") + FIT);
    }
    this.root.adoptedStyleSheets = [style];
    this.root.innerHTML = markup;
  }
}
customElements.define("sheet-picture", SheetPicture);

/** @param {Figure} figure */
export const picture = ({ svg, caption }) =>
  html`<figure class="picture"><sheet-picture .svg=${svg}></sheet-picture><figcaption>${caption}</figcaption></figure>`;
