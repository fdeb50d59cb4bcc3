// What a reload must not lose. Text goes to localStorage, which is written at once; files and results go to IndexedDB.

import { t } from "../language.js";
import { complain } from "./notice.js";

const PREFIX = "dodai.";
const SHELF = "things";

function cannotKeep() {
  complain(
    t(
      "This browser cannot keep your work, so a reload would lose it. Save the case, or delete some old ones.",
      "ブラウザーに作業内容を保存できないため、再読込みすると失われます。ケースを保存するか、古いケースを削除してください。",
    ),
  );
}

/**
 * @param {string} key
 * @param {unknown} value undefined removes it
 */
export function note(key, value) {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    cannotKeep();
  }
}

/** @param {string} key */
export const noted = (key) => JSON.parse(localStorage.getItem(PREFIX + key) ?? "null") ?? undefined;

/** @param {string} start */
export const notesFrom = (start) =>
  Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX + start))
    .map((key) => noted(key.slice(PREFIX.length)));

/** @type {Promise<IDBDatabase> | undefined} */
let database;

async function shelf(/** @type {IDBTransactionMode} */ mode) {
  database ??= new Promise((resolve, reject) => {
    const opening = indexedDB.open("dodai");
    opening.onupgradeneeded = () => opening.result.createObjectStore(SHELF);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return (await database).transaction(SHELF, mode).objectStore(SHELF);
}

/**
 * @param {string} key
 * @param {unknown} value undefined removes it
 */
export async function shelve(key, value) {
  try {
    const store = await shelf("readwrite");
    if (value === undefined) store.delete(key);
    else store.put(value, key);
    await new Promise((resolve, reject) => {
      store.transaction.oncomplete = resolve;
      store.transaction.onabort = reject;
    });
  } catch {
    cannotKeep();
  }
}

/**
 * @template T
 * @param {string} key
 * @returns {Promise<T | undefined>}
 */
export async function shelved(key) {
  const request = (await shelf("readonly")).get(key);
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Not randomUUID, which a page has only on loopback or over TLS. */
export const newId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
