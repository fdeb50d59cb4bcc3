/** @type {Language} */
export let language = "en";

/** @param {Language} chosen */
export function setLanguage(chosen) {
  language = chosen;
}

/**
 * Words in both languages, side by side so that neither is forgotten.
 * @param {string} english
 * @param {string} japanese
 */
export const t = (english, japanese) => (language === "ja" ? japanese : english);
