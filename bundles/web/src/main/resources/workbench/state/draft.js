import { edited } from "../case/edit.js";
import { words } from "../case/parts.js";
import { parse } from "../case/read.js";
import { at, mapping, word } from "../case/tree.js";
import { catalog } from "./installed.js";
import { caseBody } from "./server.js";
import { newId, note, noted, notesFrom, shelve, shelved } from "./storage.js";

const PAUSE_MS = 800;
const MOST_UNDONE = 200;

/** The case being worked on: its YAML, which is the one truth that the form reads and edits, and its files. */
export class Draft {
  /** @type {string[]} */
  past = [];
  /** @type {string[]} */
  future = [];
  /** @type {{by: unknown, at: number}} */
  lastEdit = { by: undefined, at: 0 };
  onChange = () => {};

  /**
   * @param {SavedCase} saved
   * @param {Attachment[]} files
   */
  constructor(saved, files) {
    this.id = saved.id;
    this.name = saved.name;
    this.text = saved.text;
    this.files = files;
    this.parsed = parse(saved.text);
    /** The last text that was YAML, which the form shows while the present one is not. */
    this.tree = mapping(this.parsed?.tree);
  }

  /** @returns {SavedCase[]} the latest first */
  static all = () => notesFrom("case.").sort((a, b) => b.changed - a.changed);

  /**
   * @param {string} id
   * @returns {Promise<Draft | undefined>}
   */
  static async load(id) {
    const saved = noted(`case.${id}`);
    return saved && new Draft(saved, (await shelved(`files.${id}`)) ?? []);
  }

  /**
   * @param {string} name
   * @param {string} typed
   * @param {Attachment[]} files
   * @returns {Promise<string>} its id, which is that of an untouched copy if there is one
   */
  static async create(name, typed, files) {
    const text = typed.replace(/\r\n?/g, "\n");
    const twin = await Draft.load(Draft.all().find((each) => each.name === name && each.text === text)?.id ?? "");
    // Its old files must not stand in for ones that did not come this time.
    const isReplaced = twin?.files.every((old) => files.some((file) => file.name === old.name));
    const id = twin && isReplaced ? twin.id : newId();
    await new Draft({ id, name, text, title: "", changed: 0 }, []).attach(files);
    return id;
  }

  /** @param {string} id */
  static forget(id) {
    for (const part of ["case", "job"]) note(`${part}.${id}`, undefined);
    for (const part of ["files", "result"]) shelve(`${part}.${id}`, undefined);
  }

  get title() {
    return word(at(this.tree, "title")) || this.name;
  }

  /** Whether the form may edit it. */
  get isReadable() {
    return this.parsed?.tree instanceof Map;
  }

  get usedFiles() {
    if (!this.isReadable || this.files.length === 0) return this.files;
    const named = words(this.tree);
    return this.files.filter((file) => named.has(file.name));
  }

  get spareFiles() {
    const used = this.usedFiles;
    return this.files.filter((file) => !used.includes(file)).map(({ name }) => name);
  }

  /** All that a result depends on. */
  get stamp() {
    return [this.text, ...this.usedFiles.map((file) => file.id), catalog].join("\0");
  }

  /** @param {Mapping} [tree] a variant of the case to send in its place */
  body(tree = undefined) {
    return caseBody(this.name, tree && this.parsed ? edited(this.parsed, tree) : this.text, this.usedFiles);
  }

  /**
   * @param {string} text
   * @param {unknown} [by] the control being typed in, whose quick edits are undone together
   */
  type(text, by = undefined) {
    if (text === this.text) return;
    if (by === undefined || by !== this.lastEdit.by || Date.now() - this.lastEdit.at > PAUSE_MS) {
      this.past = [...this.past.slice(-MOST_UNDONE), this.text];
    }
    this.lastEdit = { by, at: Date.now() };
    this.future = [];
    this.become(text);
  }

  /**
   * @param {Mapping} tree
   * @param {unknown} [by]
   */
  edit(tree, by = undefined) {
    if (this.parsed && this.isReadable) this.type(edited(this.parsed, tree), by);
  }

  undo = () => this.step(this.past, this.future);
  redo = () => this.step(this.future, this.past);

  /**
   * @param {string[]} from
   * @param {string[]} to
   */
  step(from, to) {
    const text = from.pop();
    if (text === undefined) return;
    to.push(this.text);
    this.lastEdit = { by: undefined, at: 0 };
    this.become(text);
  }

  /** @param {Attachment[]} added each takes the place of one with its name */
  attach(added) {
    return this.keepFiles([...this.files.filter((file) => !added.some(({ name }) => name === file.name)), ...added]);
  }

  /** @param {Attachment[]} files */
  async keepFiles(files) {
    this.files = files;
    const written = shelve(`files.${this.id}`, files);
    this.become(this.text);
    await written;
  }

  /** @param {string} text */
  become(text) {
    this.show(text);
    note(`case.${this.id}`, { id: this.id, name: this.name, title: this.title, text, changed: Date.now() });
  }

  /** @param {string} text */
  show(text) {
    this.text = text;
    this.parsed = parse(text);
    if (this.isReadable) this.tree = mapping(this.parsed?.tree);
    this.onChange();
  }

  /** Takes up what another tab did to this case, so that neither overwrites the other unseen. */
  async follow() {
    const stored = await Draft.load(this.id);
    if (!stored) return;
    this.files = stored.files;
    this.show(stored.text);
  }
}
