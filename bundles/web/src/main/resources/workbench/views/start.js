import { block } from "../case/write.js";
import { removeButton } from "../form/controls.js";
import { seeded } from "../form/seed.js";
import { language, t } from "../language.js";
import { html, nothing, redraw } from "../screen.js";
import { Draft } from "../state/draft.js";
import { examples, exampleTitle, openExample } from "../state/examples.js";
import { openCase } from "../state/files.js";
import { byId, installed } from "../state/installed.js";
import { complain } from "../state/notice.js";
import { ask } from "../state/server.js";

const RECENT = 4;

/** @param {Extension} type */
async function newStructure({ id }) {
  const starter = await ask(`api/v1/catalog/${encodeURIComponent(id)}/starter`);
  await openCase(`${id}.yaml`, await starter.text(), []);
}

/** @param {Extension} analysis */
function newAnalysis({ id, title, inputs }) {
  /** @type {[string, Tree][]} */
  const parts = [
    ["dodai", "1"],
    ["title", title],
    ["analyses", new Map([[id, seeded(inputs, new Map(), [])]])],
  ];
  return openCase(`${id}.yaml`, `${block(new Map(parts), "")}\n`, []);
}

/**
 * @param {Extension} extension
 * @param {(extension: Extension) => Promise<void>} open
 */
const starter = (extension, open) =>
  html`<li><button type="button" data-new=${extension.id} title=${extension.description ?? ""} @click=${() => open(extension).catch(complain)}>
    <span>${extension.title}</span><code>${extension.id}</code>
  </button></li>`;

/** @param {SavedCase} saved */
function recent(saved) {
  const forget = () => {
    if (
      !confirm(t(`Delete “${saved.title}” from this browser?`, `「${saved.title}」をこのブラウザーから削除しますか。`))
    )
      return;
    Draft.forget(saved.id);
    redraw();
  };
  const when = new Date(saved.changed).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });
  return html`<li><a href="#${saved.id}"><span>${saved.title}</span><small>${saved.name} · ${when}</small></a>${removeButton(saved.title, forget)}</li>`;
}

/** @param {Example} example */
function exampleEntry(example) {
  const analyses = (example.analyses.length > 0 ? example.analyses : ["check"])
    .map((id) => byId(installed.analyses, id)?.title)
    .join(" · ");
  return html`<li><button type="button" data-example=${example.path} @click=${() => openExample(example).catch(complain)}>
    <span>${exampleTitle(example)}</span><small>${analyses}</small>
  </button></li>`;
}

/**
 * Examples of one structure type. Those in folders are series, and stay folded.
 * @param {{id: string, title: string}} type
 */
function examplesOf({ id, title }) {
  const canRun = (/** @type {Example} */ example) => example.analyses.every((each) => byId(installed.analyses, each));
  const own = examples.filter((example) => example.type === id && canRun(example));
  if (own.length === 0) return nothing;
  const series = own.filter(({ folder }) => folder);
  return html`<section>
    <h3>${title}</h3>
    <ul>${own.filter(({ folder }) => !folder).map(exampleEntry)}</ul>
    ${series.length > 0 ? html`<details><summary>${t(`${series.length} from papers`, `文献の例 ${series.length} 件`)}</summary><ul>${series.map(exampleEntry)}</ul></details>` : nothing}
  </section>`;
}

export function startPage() {
  const saved = Draft.all();
  const count = (/** @type {Extension} */ { id }) => examples.filter(({ type }) => type === id).length;
  const types = [
    ...installed.structures.toSorted((a, b) => count(b) - count(a)),
    { id: "", title: t("Without a structure", "構造を使わない解析") },
  ];
  return html`<main class="start pane">
    <div class="own">
      ${
        saved.length === 0
          ? nothing
          : html`<h2>${t("Continue", "作業を再開")}</h2>
            <ul class="recent">${saved.slice(0, RECENT).map(recent)}</ul>
            ${saved.length > RECENT ? html`<details><summary>${t(`${saved.length - RECENT} more`, `ほか ${saved.length - RECENT} 件`)}</summary><ul class="recent">${saved.slice(RECENT).map(recent)}</ul></details>` : nothing}`
      }
      <h2>${t("New structure", "構造を新規作成")}</h2>
      <ul class="starters">${installed.structures.map((type) => starter(type, newStructure))}</ul>
      <h2>${t("New analysis without a structure", "構造を使わない解析を新規作成")}</h2>
      <ul class="starters">${installed.analyses.filter((each) => !each.needsStructure).map((each) => starter(each, newAnalysis))}</ul>
    </div>
    <div>
      <h2>${t("Examples", "例題")}<span class="note">${t("Or drop a case with its files on this page", "ケースとデータファイルを画面にドロップしても開けます")}</span></h2>
      <div class="examples">${types.map(examplesOf)}</div>
    </div>
  </main>`;
}
