// What people type with a Japanese input method, read as the engine reads it.

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;
const WIDE_OFFSET = 0xfee0;

/** @param {string} text */
export const narrow = (text) =>
  text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - WIDE_OFFSET))
    .replace(/[−‐–]/g, "-")
    .replace(/\p{Zs}/gu, " ")
    .trim();

/**
 * @param {string} text
 * @returns {string | undefined} the number in ASCII with its digits as typed, if it is one
 */
export function plainNumber(text) {
  const plain = narrow(text).replaceAll("ー", "-").replaceAll("。", ".");
  return NUMBER.test(plain) ? plain : undefined;
}

/**
 * Moves a number by one in its last digit.
 * @param {string} text
 * @param {number} direction
 */
export function stepped(text, direction) {
  const plain = plainNumber(text);
  if (plain === undefined || /e/i.test(plain) || plain.length > 14) return undefined;
  const decimals = plain.split(".")[1]?.length ?? 0;
  return ((Math.round(Number(plain) * 10 ** decimals) + direction) / 10 ** decimals).toFixed(decimals);
}

const QUOTED = String.raw`(?<=(?:^|[:,[{\-：，、［｛－])\s*)(?:"(?:\\.|[^"\\])*"?|'(?:''|[^'])*'?)`;
const COMMENT = String.raw`(?<=^|[\s：，、])[#＃].*`;
const COLON_IN_KEY = String.raw`：(?=[^\s{[｛［，、,]{1,80}:(?:\s|$))`;
const WIDE_SIGN = new RegExp(`(${QUOTED}|${COMMENT}|${COLON_IN_KEY})|[\u3000\u00a0：，、｛｝［］－]`, "g");

/**
 * Makes wide spaces and punctuation the YAML that they stand for, except in the title, quotes and comments.
 * @param {string} yaml
 */
export function punctuation(yaml) {
  if (!/[\u3000\u00a0：，、｛｝［］－＃]/.test(yaml)) return yaml;
  let inTitle = false;
  const lines = yaml.split("\n").map((line) => {
    inTitle = /^title\s*[:：]/.test(line) || (inTitle && /^( |$)/.test(line));
    if (inTitle) return line.replace(/^title\s*[:：]\s*/, "title: ");
    return line
      .replace(/^\s+/, (indent) => indent.replaceAll("\u3000", "  "))
      .replace(WIDE_SIGN, (sign, kept) => {
        if (kept) return sign.replace(/^＃/, "#");
        if (sign === "：") return ": ";
        return "，、".includes(sign) ? ", " : narrow(sign) || " ";
      });
  });
  return lines.join("\n");
}
