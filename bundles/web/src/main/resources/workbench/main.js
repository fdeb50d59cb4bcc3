import { language, setLanguage } from "./language.js";
import { html, keyed, nothing, redraw, show } from "./screen.js";
import { Desk } from "./state/desk.js";
import { Draft } from "./state/draft.js";
import { examples, loadExamples } from "./state/examples.js";
import { receive, saveCase } from "./state/files.js";
import { online, refreshInstalled, watchInstalled } from "./state/installed.js";
import { loadKept } from "./state/kept.js";
import { complain } from "./state/notice.js";
import { unreachable } from "./state/server.js";
import { note, noted } from "./state/storage.js";
import { bench } from "./views/bench.js";
import { noticeBar } from "./views/notice.js";
import { startPage } from "./views/start.js";
import { toolbar } from "./views/toolbar.js";

/** @type {Desk | undefined} the open case; without one the start page shows */
let desk;

function page() {
  document.documentElement.lang = language;
  document.title = desk ? `${desk.draft.title} · Dodai` : "Dodai";
  return html`${toolbar(desk, switchLanguage)}
    ${online ? nothing : html`<p class="banner fail" role="alert">${unreachable()}</p>`}
    ${desk ? keyed(desk, bench(desk)) : startPage()}
    ${noticeBar()}`;
}

/** @param {Language} chosen */
async function switchLanguage(chosen) {
  setLanguage(chosen);
  note("language", chosen);
  await refreshInstalled();
  desk?.refresh();
  redraw();
}

/** The address names the open case, so that a reload, the back button and a second tab all work. */
async function navigate() {
  const id = location.hash.slice(1);
  const draft = id ? await Draft.load(id) : undefined;
  const next = draft && new Desk(draft);
  await next?.run.restore();
  if (!draft && examples.length === 0) await loadExamples().catch(complain);
  if (id !== location.hash.slice(1)) return;
  desk = next;
  desk?.refresh();
  show(page);
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  if (!desk || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  const open = desk;
  // The YAML editor has the browser's own undo, which keeps the cursor's place.
  const inEditor = event.target instanceof HTMLTextAreaElement;
  /** @type {Record<string, (() => void) | undefined>} */
  const actions = {
    enter: () => open.start(),
    s: () => saveCase(open.draft).catch(complain),
    z: inEditor ? undefined : event.shiftKey ? open.draft.redo : open.draft.undo,
    y: inEditor ? undefined : open.draft.redo,
  };
  const action = actions[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action();
}

/** @param {DragEvent} event */
function drag(event) {
  if (!event.dataTransfer?.types.includes("Files")) return;
  const isLeaving = event.type === "drop" || (event.type === "dragleave" && !event.relatedTarget);
  document.body.classList.toggle("dragging", !isLeaving);
  const files = [...event.dataTransfer.files];
  if (event.type === "drop" && !event.defaultPrevented && files.length > 0) receive(files, desk).catch(complain);
  event.preventDefault();
}

addEventListener("hashchange", () => navigate().catch(complain));
addEventListener("keydown", shortcut);
addEventListener("dragover", drag);
addEventListener("dragleave", drag);
addEventListener("drop", drag);
addEventListener("storage", ({ key }) =>
  desk && key?.endsWith(`case.${desk.draft.id}`) ? desk.draft.follow() : redraw(),
);

setLanguage(noted("language") ?? (navigator.language.startsWith("ja") ? "ja" : "en"));
await Promise.all([refreshInstalled(), loadKept()]);
await navigate();
watchInstalled(() => (desk ? desk.askAgain() : navigate()));
