import { control, html } from "../screen.js";
import { complain } from "../state/notice.js";

/**
 * A button that asks for files.
 * @param {string} label
 * @param {(files: File[]) => Promise<void>} take
 * @param {string} [look]
 */
export function filePicker(label, take, look = "button") {
  /** @param {Event} event */
  async function chosen(event) {
    const input = control(event);
    const files = [...(input.files ?? [])];
    if (files.length > 0) await take(files).catch(complain);
    // So that the same file can be chosen again once it has been mended.
    input.value = "";
  }
  return html`<label class="picker ${look}">${label}<input type="file" multiple @change=${chosen} /></label>`;
}
