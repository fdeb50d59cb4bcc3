import { redraw } from "../screen.js";
import { Answers } from "./answers.js";
import { Preview } from "./preview.js";
import { Run } from "./run.js";
import { note, noted } from "./storage.js";

const REPEAT_AFTER_MS = 250;

/** One open case with all that is known and shown of it. */
export class Desk {
  /** @type {Map<string, boolean>} which parts of the form are unfolded, by path */
  unfolded = new Map();
  /** @type {Map<string, Set<string>>} the keys that each table or group has in view */
  inView = new Map();
  /** @type {Map<string, string>} why a paste was refused, by the table's path */
  pasteFaults = new Map();
  /** @type {Answers<Density>} */
  densities = new Answers();
  /** @type {Answers<string>} */
  inspections = new Answers();
  drawing = 0;
  timer = 0;

  /** @param {import("./draft.js").Draft} draft */
  constructor(draft) {
    this.draft = draft;
    this.preview = new Preview(draft);
    this.run = new Run(draft);
    const last = noted("tab");
    /** @type {Tab} */
    this.tab = last?.draft === draft.id ? last.tab : "checks";
    draft.onChange = () => this.refresh();
    this.preview.onAnswer = this.run.onEnd = () => this.keepResultsUp();
  }

  refresh() {
    this.pasteFaults.clear();
    this.preview.refresh();
    redraw();
  }

  /** Asks everything again, since the server is not what it was. */
  askAgain() {
    this.preview.answered = "";
    this.run.failure = undefined;
    this.densities.known.clear();
    this.inspections.known.clear();
    this.refresh();
  }

  /** Some faults of the input show only in the work. */
  get faults() {
    return this.preview.faults.length > 0 ? this.preview.faults : this.run.faults;
  }

  /** @returns {Tab} */
  get shownTab() {
    return this.tab === "checks" && !this.draft.tree.has("structure") ? "results" : this.tab;
  }

  /** @param {Tab} tab */
  showTab(tab) {
    this.tab = tab;
    note("tab", { draft: this.draft.id, tab });
    this.keepResultsUp();
    redraw();
  }

  start() {
    // A long run is not given up for one that cannot begin.
    const isFaulty = this.preview.state !== "pending" && this.preview.faults.length > 0;
    if (!(isFaulty && this.run.active)) this.run.start();
    if (this.tab === "checks") this.showTab("results");
  }

  keepResultsUp() {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const sound = this.preview.state !== "pending" && this.preview.faults.length === 0;
      if (sound && this.shownTab !== "checks") this.run.repeatIfQuick();
    }, REPEAT_AFTER_MS);
  }
}
