import { checksOnly, fitsFor } from "../case/parts.js";
import { language } from "../language.js";
import { redraw } from "../screen.js";
import { faultsOf, json, placed } from "./server.js";

const BUSY = 429;
const RETRY_MS = 500;

/** The checks and the errors that follow the typing. One request is under way at a time, and the latest edit wins. */
export class Preview {
  /** @type {Fault[]} */
  faults = [];
  /** @type {View | undefined} the last checks that could be made, which may be of an older case */
  view;
  viewOf = "";
  answered = "";
  busy = false;
  onAnswer = () => {};

  /** @param {import("./draft.js").Draft} draft */
  constructor(draft) {
    this.draft = draft;
  }

  get question() {
    return language + this.draft.stamp;
  }

  /** @returns {"current" | "pending" | "refused"} */
  get state() {
    if (this.answered !== this.question) return "pending";
    return this.viewOf === this.answered ? "current" : "refused";
  }

  async refresh() {
    if (this.busy) return;
    this.busy = true;
    while (this.answered !== this.question) {
      await this.answer(this.question);
      redraw();
    }
    this.busy = false;
    this.onAnswer();
  }

  /** @param {string} question */
  async answer(question) {
    const { draft } = this;
    const hasChecks = draft.isReadable && draft.tree.has("structure");
    const [validation, checks] = await Promise.allSettled([
      json("workbench/validate", { fit: [...fitsFor(draft.tree, draft.tree).keys()] }, draft.body()),
      hasChecks ? json("workbench/checks", {}, draft.body(checksOnly(draft.tree))) : undefined,
    ]);
    if ([validation, checks].some((each) => each.status === "rejected" && each.reason.status === BUSY)) {
      // The question stays open, and is asked again.
      return new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
    if (validation.status === "rejected")
      this.faults = faultsOf(validation.reason).map((fault) => placed(fault, draft));
    // Its lines are those of the shortened case.
    else if (checks.status === "rejected")
      this.faults = faultsOf(checks.reason).map((fault) => ({ ...placed(fault, draft), line: null }));
    else this.faults = [];
    if (checks.status === "fulfilled" && draft.isReadable) [this.view, this.viewOf] = [checks.value, question];
    this.answered = question;
  }
}
