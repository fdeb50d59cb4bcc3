import { html, nothing, redraw } from "../screen.js";
import { icon } from "../views/icons.js";
import { messages } from "./context.js";

/**
 * A part of the form under a heading. What is folded away is not drawn.
 * @param {import("./context.js").Context} context
 * @param {string} path
 * @param {{title: unknown, help?: string, open: boolean, extra?: unknown}} heading
 * @param {() => unknown} content
 */
export function fold(context, path, { title, help, open, extra }, content) {
  const unfolded = context.isUnfolded(path, open);
  const body = unfolded ? content() : nothing;
  const toggle = () => {
    context.desk.unfolded.set(path, !unfolded);
    redraw();
  };
  return html`<section class="fold" data-part=${path}>
    <header>
      <button type="button" class="heading" aria-expanded=${unfolded} @click=${toggle}>${icon("chevron")}<span>${title}</span></button>
      ${extra ?? nothing}
    </header>
    ${unfolded ? html`<div class="body">${help ? html`<p class="note" title=${help} tabindex="-1">${help}</p>` : nothing}${messages(context.claim(path))}${body}</div>` : nothing}
  </section>`;
}
