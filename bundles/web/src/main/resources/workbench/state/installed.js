// What the server has installed. Bundles come and go while it runs, so this is watched.

import { language } from "../language.js";
import { redraw } from "../screen.js";
import { ask, json } from "./server.js";

const WATCH_MS = 2000;

/** @type {Declarations} */
export let installed = { structures: [], analyses: [], families: [], figureStyle: "" };

/** The services and the build of their bundles. A result is current only for the catalog that made it. */
export let catalog = "";
export let online = true;
let loadedIn = "";

/** @returns {Promise<boolean>} whether anything changed, or the server came back */
export async function refreshInstalled() {
  const wasOnline = online;
  try {
    const parts = ["api/v1/catalog", "workbench/build"].map(async (path) => (await ask(path, { lang: "en" })).text());
    const now = (await Promise.all(parts)).join("");
    const asked = language;
    const changed = now !== catalog || loadedIn !== asked;
    const declarations = changed ? await json("workbench/declarations") : installed;
    if (asked !== language) return false;
    [installed, catalog, loadedIn, online] = [declarations, now, asked, true];
    return changed || !wasOnline;
  } catch {
    online = false;
    if (wasOnline) redraw();
    return false;
  }
}

/** @param {() => void} onChange */
export function watchInstalled(onChange) {
  setTimeout(async () => {
    if (!document.hidden && (await refreshInstalled())) onChange();
    watchInstalled(onChange);
  }, WATCH_MS);
}

/**
 * @param {Extension[] | undefined} extensions
 * @param {string} id
 */
export const byId = (extensions, id) => extensions?.find((each) => each.id === id);
