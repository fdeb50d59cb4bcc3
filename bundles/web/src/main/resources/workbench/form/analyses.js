import { analysisType } from "../case/parts.js";
import { at, freeName, mapping, withKey } from "../case/tree.js";
import { t } from "../language.js";
import { afterDrawing, html } from "../screen.js";
import { byId, installed } from "../state/installed.js";
import { focusField } from "./context.js";
import { adder, nameControl, removeButton } from "./controls.js";
import { fold } from "./fold.js";
import { members } from "./members.js";
import { seeded } from "./seed.js";

/**
 * @param {import("../state/desk.js").Desk} desk
 * @param {string} id
 * @returns {string} the path of the new analysis
 */
export function addAnalysis({ draft, unfolded }, id) {
  const old = mapping(at(draft.tree, "analyses"));
  // With no analyses a structure is checked, and adding one must not end that.
  const kept = old.size === 0 && draft.tree.has("structure") && id !== "check" ? new Map([["check", new Map()]]) : old;
  const name = freeName(id, kept);
  const options = seeded(
    byId(installed.analyses, id)?.inputs ?? [],
    new Map(name === id ? [] : [["type", id]]),
    draft.spareFiles,
  );
  draft.edit(withKey(draft.tree, "analyses", withKey(kept, name, options)));
  unfolded.set(`analyses.${name}`, true);
  return `analyses.${name}`;
}

/**
 * @param {import("./context.js").Context} context
 * @param {import("./slot.js").Slot} slot
 */
export function analyses(context, slot) {
  const hasStructure = context.desk.draft.tree.has("structure");
  const entry = (/** @type {[string, Tree]} */ [name, options]) => {
    const id = analysisType(name, options);
    const analysis = byId(installed.analyses, id);
    const own = slot.entry(name);
    const heading = {
      title: analysis?.title ?? id,
      help: analysis?.description,
      open: !hasStructure,
      // The name stood for the type, which now has to be said.
      extra: html`${nameControl(slot, name, (value) => new Map([["type", id], ...mapping(value)]))}${removeButton(name, () => slot.remove(name))}`,
    };
    return fold(context, own.path, heading, () => members(context, analysis?.inputs ?? [], own, ["type"]));
  };
  const offered = installed.analyses.filter((analysis) => hasStructure || !analysis.needsStructure);
  const add = (/** @type {string} */ id) => {
    const path = addAnalysis(context.desk, id);
    afterDrawing(() => focusField(path));
  };
  return html`${[...mapping(slot.value)].map(entry)}<div class="offers">${adder(t("Analysis", "解析"), offered, add, "analysis")}</div>`;
}
