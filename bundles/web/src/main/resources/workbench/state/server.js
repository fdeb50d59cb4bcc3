import { pathsOf } from "../case/parts.js";
import { language, t } from "../language.js";

/** What the server refused, or that it could not be reached. */
export class Refusal extends Error {
  /**
   * @param {number} status 0 if there was no answer
   * @param {Fault[]} faults
   */
  constructor(status, faults) {
    super(faults.map((fault) => fault.message).join("\n"));
    this.status = status;
    this.faults = faults;
  }
}

/**
 * @param {unknown} error
 * @returns {Fault[]}
 */
export const faultsOf = (error) =>
  error instanceof Refusal
    ? error.faults
    : [{ path: "", message: error instanceof Error ? error.message : String(error) }];

/** @param {{detail: string, errors: Fault[]}} problem */
export const faultsIn = (problem) =>
  problem.errors?.length > 0 ? problem.errors : [{ path: "", message: problem.detail }];

/**
 * A fault in a data file has that file's line and column, which mean nothing in the case. So they go into its message, and
 * it is put at the field that names the file.
 * @param {Fault} fault
 * @param {import("./draft.js").Draft} draft
 * @returns {Fault}
 */
export function placed(fault, draft) {
  const { source, line, path, message } = fault;
  if (!source || source === draft.name) return fault;
  const place = [source, line && t(`line ${line}`, `${line} 行目`), path].filter(Boolean).join(t(", ", "、"));
  return { path: pathsOf(draft.tree, source)[0] ?? "", message: `${place}: ${message}` };
}

export const unreachable = () =>
  t(
    "The server does not answer. Start it again with dodai serve; your work is kept in this browser.",
    "サーバーが応答しません。dodai serve で起動し直してください。作業内容はこのブラウザーに残っています。",
  );

/**
 * @param {string} path
 * @param {Record<string, string | string[]>} query
 * @param {RequestInit} request
 * @throws {Refusal}
 */
export async function ask(path, query = {}, request = {}) {
  const pairs = Object.entries({ lang: language, ...query }).flatMap(([key, value]) =>
    [value].flat().map((each) => [key, each]),
  );
  const response = await fetch(`${path}?${new URLSearchParams(pairs)}`, request).catch(() => {
    throw new Refusal(0, [{ path: "", message: unreachable() }]);
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({ detail: `HTTP ${response.status}` }));
  throw new Refusal(response.status, faultsIn(problem));
}

/**
 * @param {string} path
 * @param {Record<string, string | string[]>} query
 * @param {BodyInit} [body] makes it a POST
 */
export async function json(path, query = {}, body = undefined) {
  return (await ask(path, query, body === undefined ? {} : { method: "POST", body })).json();
}

/**
 * @param {string} name
 * @param {string} text
 * @param {Attachment[]} files
 */
export function caseBody(name, text, files) {
  const body = new FormData();
  // As a file, since the browser would change the line endings of a text field, and with them the case's hash.
  body.append("case", new Blob([text]), name);
  for (const file of files) body.append("file", file.content, file.name);
  return body;
}
