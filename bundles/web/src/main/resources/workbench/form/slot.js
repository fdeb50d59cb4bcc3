import { declaredValue } from "../case/read.js";
import { items, mapping, withKey } from "../case/tree.js";

/** One place in a case, which a field reads and sets. Setting a part of a default writes the rest of that default too. */
export class Slot {
  /**
   * @param {string} path dotted, as errors name it
   * @param {Tree | undefined} given what the case says
   * @param {Tree | undefined} fallback what holds if it says nothing
   * @param {(value: Tree | undefined) => void} set
   */
  constructor(path, given, fallback, set) {
    this.path = path;
    this.given = given;
    this.fallback = fallback;
    this.set = set;
  }

  get value() {
    return this.given === undefined ? this.fallback : this.given;
  }

  get id() {
    return `at-${encodeURIComponent(this.path)}`;
  }

  /** @param {Declared} input */
  member(input) {
    const slot = this.key(input.key, declaredValue(input.default));
    // A group that is left empty says no more than its default.
    if (input.default !== "{}") return slot;
    return slot.setting((value) => slot.set(value instanceof Map && value.size === 0 ? undefined : value));
  }

  /**
   * @param {string} key
   * @param {Tree} [byDefault]
   */
  key(key, byDefault = undefined) {
    const path = this.path ? `${this.path}.${key}` : key;
    const inherited = this.given === undefined ? mapping(this.fallback).get(key) : undefined;
    return new Slot(path, mapping(this.given).get(key), inherited === undefined ? byDefault : inherited, (value) =>
      this.set(withKey(this.value, key, value)),
    );
  }

  /** An entry of a list or of a set of names keeps its place when it is cleared. */
  entry(/** @type {string | number} */ place) {
    if (typeof place === "string") {
      const slot = this.key(place);
      return slot.setting((value) => slot.set(value ?? null));
    }
    const inherited = this.given === undefined ? items(this.fallback)[place] : undefined;
    return new Slot(`${this.path}.${place}`, items(this.given)[place], inherited, (value) => {
      const old = items(this.value);
      const length = Math.max(old.length, place + 1);
      this.set(Array.from({ length }, (_, i) => (i === place ? value : old[i]) ?? null));
    });
  }

  /** @returns {(string | number)[]} the positions of a list, or the names of a mapping */
  get places() {
    return [...(this.value instanceof Map ? this.value : items(this.value)).keys()];
  }

  /** @param {string | number} place */
  remove(place) {
    const rest =
      typeof place === "string" ? withKey(this.value, place, undefined) : items(this.value).toSpliced(place, 1);
    this.set(this.places.length > 1 ? rest : undefined);
  }

  /** Sees a group whose first member may be written alone as the mapping that it stands for. */
  spelledOut(/** @type {Declared} */ group) {
    if (!group.shorthand) return this;
    const full = (/** @type {Tree | undefined} */ value) =>
      value === undefined || value === null || value instanceof Map
        ? value
        : new Map([[aloneKey(group, value), value]]);
    return new Slot(this.path, full(this.given), full(this.fallback), (value) => {
      const [only, ...others] = mapping(value);
      const staysBare =
        !(this.given instanceof Map) && only && others.length === 0 && only[1] !== null && !(only[1] instanceof Map);
      this.set(staysBare && only[0] === aloneKey(group, only[1]) ? only[1] : value);
    });
  }

  /** @param {Slot["set"]} set */
  setting(set) {
    return new Slot(this.path, this.given, this.fallback, set);
  }
}

/**
 * @param {Declared} group
 * @param {Tree} value
 */
function aloneKey(group, value) {
  const members = group.inputs ?? [];
  return (members.find((member) => Array.isArray(value) && member.kind === "list") ?? members[0]).key;
}
