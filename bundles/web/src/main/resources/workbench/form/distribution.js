// A number that is random: the button that makes it so, the keys of its distribution, and its density.

import { fitsFor } from "../case/parts.js";
import { freeName, mapping, withKey, word } from "../case/tree.js";
import { narrow, plainNumber } from "../case/typed.js";
import { inline } from "../case/write.js";
import { t } from "../language.js";
import { afterDrawing, html, nothing } from "../screen.js";
import { byId, installed } from "../state/installed.js";
import { caseBody, json } from "../state/server.js";
import { densityPicture } from "../views/density.js";
import { icon } from "../views/icons.js";
import { focusField, messages } from "./context.js";
import { adder, bareControl } from "./controls.js";
import { tooltip } from "./row.js";

/** @import { Context } from "./context.js" */
/** @import { Slot } from "./slot.js" */

/**
 * @param {string} key
 * @param {string} label
 * @param {string} help
 * @returns {Declared}
 */
const shared = (key, label, help) => ({
  key,
  label,
  help,
  kind: key === "bias_from" ? "text" : "number",
  required: false,
});

/** The keys that every family takes. */
const sharedKeys = () => [
  shared("mean", t("Mean", "平均値"), t("Before any cut or maximum.", "打切り・最大値をとる前の値。")),
  shared("cov", t("COV", "変動係数"), t("Standard deviation over mean.", "標準偏差／平均値。")),
  shared("sd", t("Standard deviation", "標準偏差"), t("In place of the COV.", "変動係数の代わりに指定。")),
  shared("nominal", t("Nominal value", "公称値"), t("The value that the checks use.", "照査に用いる値。")),
  shared("bias", t("Bias", "バイアス"), t("Mean over nominal.", "平均値／公称値。")),
  shared(
    "fractile",
    t("Fractile", "非超過確率"),
    t("The probability of a value below nominal.", "公称値を下回る確率。"),
  ),
  shared("min", t("Cut off below", "打切りの下限"), ""),
  shared("max", t("Cut off above", "打切りの上限"), ""),
  shared(
    "periods",
    t("Periods", "期間の数"),
    t("Takes the maximum over this many.", "この数の独立な期間の最大値をとります。"),
  ),
  shared(
    "bias_from",
    t("Bias from", "バイアスの解析"),
    t("An analysis whose fit gives bias and COV.", "バイアスと変動係数を与える解析の名前。"),
  ),
];

/** @param {Slot} slot */
export function distributionKeys(slot) {
  const own = byId(installed.families, narrow(word(mapping(slot.value).get("dist"))))?.inputs ?? [];
  const all = [...sharedKeys().filter(({ key }) => !own.some((input) => input.key === key)), ...own];
  return { own, all };
}

/**
 * @param {Context} context
 * @param {Slot} slot
 */
function density({ desk }, slot) {
  const keys = ["dist", ...distributionKeys(slot).all.map(({ key }) => key)];
  const stated = new Map([...mapping(slot.value)].filter(([key]) => keys.includes(key)));
  const fits = fitsFor(desk.draft.tree, stated);
  const name = freeName("density", fits);
  const options = withKey(new Map([["type", "density"]]), "of", stated);
  const text = `dodai: 1\nanalyses: ${inline(withKey(fits, name, options))}\n`;
  const files = fits.size > 0 ? desk.draft.usedFiles : [];
  return desk.densities.to(text + files.map(({ id }) => id), () =>
    json("workbench/density", { analysis: name }, caseBody(desk.draft.name, text, files)),
  ).value;
}

/**
 * @param {Context} context
 * @param {Declared} input
 * @param {Slot} slot
 */
export function randomToggle(context, input, slot) {
  const isRandom = slot.value instanceof Map;
  const toggle = () => {
    slot.set(isRandom ? nominal(context, slot) : scattered(input, word(slot.value)));
    afterDrawing(() => focusField(isRandom ? slot.path : `${slot.path}.${word(slot.value) ? "cov" : "mean"}`));
  };
  const label = isRandom
    ? t(`Make ${input.label} a fixed number`, `${input.label}を確定値に戻す`)
    : t(`Make ${input.label} random`, `${input.label}を確率変数にする`);
  return html`<button type="button" class="icon random" data-random=${slot.path} aria-pressed=${isRandom} title=${label} aria-label=${label} @click=${toggle}>${icon("bell")}</button>`;
}

/**
 * The value that the checks used, so that they do not change.
 * @param {Context} context
 * @param {Slot} slot
 */
function nominal(context, slot) {
  const stated = mapping(slot.value);
  const found = density(context, slot)?.nominal;
  if (found === undefined || found === Number(stated.get("mean"))) return stated.get("nominal") ?? stated.get("mean");
  return stated.get("nominal") ?? String(Number(found.toPrecision(12)));
}

/**
 * @param {Declared} input
 * @param {string} typed
 */
function scattered(input, typed) {
  const value = Number(plainNumber(typed));
  const positive = value > 0 && (input.low === undefined || Number(input.low) >= 0);
  return new Map([
    ["dist", positive ? "lognormal" : "normal"],
    ["mean", typed || null],
    [value === 0 ? "sd" : "cov", "0.1"],
  ]);
}

/**
 * @param {Context} context
 * @param {Slot} slot the mapping that holds the keys
 * @param {string} label
 */
export function familyMenu(context, slot, label) {
  const family = slot.key("dist");
  /** @type {Declared} */
  const input = { key: "dist", label, kind: "choice", required: true, choices: installed.families };
  const ownKeys = distributionKeys(slot).own.map(({ key }) => key);
  /** @param {Tree | undefined} id */
  const choose = (id) => {
    const next = byId(installed.families, word(id))?.inputs ?? [];
    const kept = [...mapping(slot.value)].filter(
      ([key]) => !ownKeys.includes(key) || next.some((input) => input.key === key),
    );
    slot.set(withKey(new Map(kept), "dist", id));
  };
  return bareControl(input, family.setting(choose), context.hasFault(family.path), label);
}

/**
 * @param {Context} context
 * @param {Slot} slot the mapping that holds the keys
 * @param {boolean} alone whether it holds nothing else, so that all its errors belong here
 */
export function distributionEditor(context, slot, alone) {
  const { own, all } = distributionKeys(slot);
  const stated = mapping(slot.value);
  // A key that is cleared stays in view, so that it can be typed again.
  const shown = context.desk.inView.get(slot.path) ?? new Set(stated.size > 1 ? [] : ["mean", "cov"]);
  context.desk.inView.set(slot.path, shown);
  for (const key of stated.keys()) shown.add(key);
  const isShown = (/** @type {Declared} */ input) => shown.has(input.key) || own.includes(input);
  const faults = alone
    ? context.claim(slot.path)
    : ["dist", ...all.map(({ key }) => key)].flatMap((key) => context.claim(slot.key(key).path));
  const add = (/** @type {string} */ key) => {
    shown.add(key);
    afterDrawing(() => focusField(slot.key(key).path));
  };
  const line = (/** @type {Declared} */ input) => {
    const key = slot.member(input);
    return html`<label for=${key.id} title=${tooltip(input)}>${input.label}</label>${bareControl(input, key, context.hasFault(key.path))}`;
  };
  const others = all.filter((input) => !isShown(input)).map(({ key, label }) => ({ id: key, title: label }));
  return html`<div class="distribution" data-distribution=${slot.path}>
    <div class="keys">${all.filter(isShown).map(line)}${adder(t("More", "その他の指定"), others, add)}</div>
    ${faults.length === 0 ? densityPicture(density(context, slot)) : nothing}
    ${messages(faults)}
  </div>`;
}
