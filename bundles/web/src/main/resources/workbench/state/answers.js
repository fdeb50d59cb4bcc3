import { language } from "../language.js";
import { redraw } from "../screen.js";
import { faultsOf } from "./server.js";

const MOST_KEPT = 200;

/**
 * Answers of the server that a view needs while it is drawn: asked for once, and drawn when they come.
 * @template T
 */
export class Answers {
  /** @type {Map<string, {value?: T, faults?: Fault[]}>} */
  known = new Map();
  underWay = 0;

  /**
   * @param {string} question all that the answer depends on, but for the language
   * @param {() => Promise<T>} ask
   */
  to(question, ask) {
    const key = language + question;
    const known = this.known.get(key);
    // What is put off is asked for at the next drawing, if it is still wanted then.
    if (known || this.underWay >= 2) return known ?? {};
    if (this.known.size >= MOST_KEPT) this.known.delete(this.known.keys().next().value ?? "");
    this.known.set(key, {});
    this.underWay++;
    ask()
      .then(
        (value) => this.known.set(key, { value }),
        (error) => this.known.set(key, { faults: faultsOf(error) }),
      )
      .finally(() => {
        this.underWay--;
        redraw();
      });
    return {};
  }
}
