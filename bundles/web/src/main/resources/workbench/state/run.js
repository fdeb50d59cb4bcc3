import { redraw } from "../screen.js";
import { ask, faultsIn, faultsOf, json, placed, Refusal } from "./server.js";
import { note, noted, shelve, shelved } from "./storage.js";

/** A run this short is repeated unasked after an edit, while its results are in view. */
const QUICK_SECONDS = 1;
const SLOWEST_POLL_MS = 300;

/** The full run of a case as a job on the server, and its last result. Both outlast a reload. */
export class Run {
  /** @type {Outcome | undefined} */
  outcome;
  /** @type {{stamp: string, id?: string, job?: Job, cancelled?: boolean, unasked?: boolean} | undefined} */
  active;
  /** @type {{stamp: string, faults: Fault[], cancelled: boolean} | undefined} how the last run ended, if badly */
  failure;
  /** The end of the active run. */
  ended = Promise.resolve();
  onEnd = () => {};

  /** @param {import("./draft.js").Draft} draft */
  constructor(draft) {
    this.draft = draft;
  }

  async restore() {
    this.outcome = await shelved(`result.${this.draft.id}`);
    const active = noted(`job.${this.draft.id}`);
    if (active) this.ended = this.follow(active, async () => json(`api/v1/jobs/${active.id}`));
  }

  get isCurrent() {
    return this.outcome?.stamp === this.draft.stamp;
  }

  get faults() {
    return this.failure?.stamp === this.draft.stamp
      ? this.failure.faults.map((fault) => placed(fault, this.draft))
      : [];
  }

  /** Whether the present input is being run. */
  get isUnderWay() {
    return this.active?.stamp === this.draft.stamp && !this.active.cancelled;
  }

  /** Runs the present input, in place of any earlier one that is still at work. */
  async start(unasked = false) {
    while (this.active && !this.isUnderWay) {
      this.cancel();
      await this.ended;
    }
    if (this.active) this.active.unasked &&= unasked;
    else {
      const body = this.draft.body();
      this.ended = this.follow({ stamp: this.draft.stamp, unasked }, () => json("api/v1/jobs", {}, body));
    }
    await this.ended;
  }

  repeatIfQuick() {
    const failedAlready = this.failure && (this.failure.cancelled || this.failure.stamp === this.draft.stamp);
    const isAwaited = this.active && (!this.active.unasked || this.active.cancelled);
    if (this.outcome && this.outcome.seconds < QUICK_SECONDS && !this.isCurrent && !failedAlready && !isAwaited)
      this.start(true);
  }

  cancel() {
    if (this.active) this.active.cancelled = true;
    redraw();
  }

  /**
   * @param {NonNullable<Run["active"]>} active
   * @param {() => Promise<Job>} begin
   */
  async follow(active, begin) {
    this.active = active;
    this.failure = undefined;
    redraw();
    try {
      const job = await this.poll(active, await begin());
      if (job.state === "done") await this.collect(job, active.stamp);
      else
        this.failure = {
          stamp: active.stamp,
          faults: job.problem ? faultsIn(job.problem) : [],
          cancelled: !job.problem,
        };
    } catch (error) {
      this.failure = { stamp: active.stamp, faults: faultsOf(error), cancelled: false };
    }
    note(`job.${this.draft.id}`, undefined);
    this.active = undefined;
    redraw();
    this.onEnd();
  }

  /**
   * @param {NonNullable<Run["active"]>} active
   * @param {Job} first
   */
  async poll(active, first) {
    note(`job.${this.draft.id}`, { id: first.id, stamp: active.stamp });
    let job = first;
    for (let wait = 20; job.state === "running"; wait = Math.min(SLOWEST_POLL_MS, wait * 1.5)) {
      active.job = job;
      redraw();
      await new Promise((resolve) => setTimeout(resolve, wait));
      job = await (active.cancelled ? json(`api/v1/jobs/${job.id}/cancel`, {}, "") : json(`api/v1/jobs/${job.id}`));
    }
    return job;
  }

  /**
   * @param {Job} job
   * @param {string} stamp
   */
  async collect(job, stamp) {
    const [en, ja, data] = await Promise.all([
      json(`workbench/jobs/${job.id}`, { lang: "en" }),
      json(`workbench/jobs/${job.id}`, { lang: "ja" }),
      json(`api/v1/jobs/${job.id}/result`),
    ]);
    const outcome = { stamp, job: job.id, seconds: job.seconds_elapsed, finished: Date.now(), views: { en, ja }, data };
    await shelve(`result.${this.draft.id}`, outcome);
    // The server forgets it in time anyway.
    if (this.outcome && this.outcome.job !== job.id)
      ask(`api/v1/jobs/${this.outcome.job}`, {}, { method: "DELETE" }).catch(() => {});
    this.outcome = outcome;
  }

  /**
   * Fetches the current result in a format. If the server has forgotten the job, the case is run again.
   * @param {string} format
   * @returns {Promise<Blob | undefined>} nothing if there is no current result
   */
  async rendered(format) {
    const fetchIt = async () =>
      this.isCurrent ? (await ask(`api/v1/jobs/${this.outcome?.job}/result`, { format })).blob() : undefined;
    try {
      return await fetchIt();
    } catch (error) {
      if (!(error instanceof Refusal && error.status === 404)) throw error;
      await this.start();
      return this.failure ? undefined : fetchIt();
    }
  }
}
