// The programs that the page has, and which of them is open. The user's own are kept as they change.
// The examples and the file of serve are given: they never change here, and editing one makes a copy.
/** @import { Example, Program, Settings, Start } from "./types.js" */
import { keep, lasting, onWrittenElsewhere, thisTab } from "./store.js";

const ownKey = "program ";
export const fileId = "file";

/** @param {string} text as the editor would have it */
export const normal = (text) => text.replace(/\r\n?/g, "\n");

/**
 * A copy is named after what it was made from only while it has most of that.
 * @param {string} source
 * @param {string} original
 */
function resembles(source, original) {
  const linesOf = (/** @type {string} */ text) => text.split("\n").map((line) => line.trim()).filter((line) => line.length > "begin".length);
  const [lines, had] = [new Set(linesOf(source)), linesOf(original)];
  return 2 * had.filter((line) => lines.has(line)).length >= had.length;
}

export class Shelf {
  /** @type {Map<string, Program>} */
  given = new Map();
  /** @type {Map<string, Program>} */
  own = new Map();
  /** @type {Program} */
  current;
  #defaults;
  #clean;
  #onChange;

  /**
   * @param {Start} start
   * @param {(settings: unknown) => Settings} clean
   * @param {() => void} onChange hears of every change but an edit of the open program
   */
  constructor(start, clean, onChange) {
    this.#defaults = clean(start);
    this.#clean = clean;
    this.#onChange = onChange;
    start.examples.forEach((example, i) => this.#give(start.has_file && i === 0 ? fileId : `example ${example.name}`, example));
    for (const key of lasting.keys(ownKey)) this.#read(key);
    this.current = this.#resume(start.has_file);
    onWrittenElsewhere((key) => {
      if (!key.startsWith(ownKey)) return;
      this.#read(key);
      // A program that is deleted elsewhere stays open here, and is kept again if it is edited.
      if (key === this.current.id) this.own.set(key, (this.current = this.own.get(key) ?? this.current));
      onChange();
    });
  }

  get isOwn() {
    return !this.given.has(this.current.id);
  }

  /** @param {string} id */
  open(id) {
    this.current = this.own.get(id) ?? this.given.get(id) ?? this.current;
    this.#mark();
    this.#onChange();
  }

  /**
   * Opens a new program, or one that is the same.
   * @param {Partial<Example> & {settings?: unknown}} program
   */
  add({ name = "program.alg", source = "", input = "", settings = this.#defaults }) {
    const fields = { source: normal(source), input: normal(input), settings: this.#clean(settings) };
    const spelt = (/** @type {typeof fields} */ p) => JSON.stringify([p.source, p.input, p.settings]);
    const stem = (/** @type {string} */ name) => name.replace(/(-\d+)?(\.\w+)?$/, "");
    const same = [...this.own.values()].find((p) => stem(p.name) === stem(name) && spelt(p) === spelt(fields));
    this.open((same ?? this.#put({ id: this.#newId(), name: this.#unused(name), ...fields })).id);
  }

  /** @param {{source?: string, input?: string}} change */
  edit(change) {
    const before = this.current;
    const program = this.isOwn ? { ...before, ...change } : { ...before, ...change, id: this.#newId(), copyOf: before.id };
    const original = this.given.get(program.copyOf ?? "");
    if (original?.id === fileId && !this.isOwn) {
      Object.assign(program, { name: this.#unused(original.name), fileText: original.source });
    } else if (original && original.id !== fileId) {
      program.name = this.#unused(resembles(program.source, original.source) ? `my-${original.name}` : "program.alg", program.id);
    }
    this.current = this.#put(program);
    this.#mark();
    if (program.id !== before.id || program.name !== before.name) this.#onChange();
  }

  /** @param {Settings} settings those of a given program last only while it is open */
  configure(settings) {
    this.current = { ...this.current, settings };
    if (this.isOwn) this.#put(this.current);
    this.#mark();
  }

  /** @param {string} name */
  rename(name) {
    this.current = this.#put({ ...this.current, name: this.#unused(name, this.current.id), copyOf: undefined });
    this.#onChange();
  }

  /** Deletes the open program, and returns a function that brings it back. */
  remove() {
    const removed = this.current;
    this.own.delete(removed.id);
    keep(removed.id, undefined);
    this.open([...this.given.keys()][0]);
    return () => this.open(this.#put(removed).id);
  }

  /**
   * Reports whether the file of serve has changed.
   * @param {Example} file
   */
  updateFile(file) {
    const before = this.given.get(fileId);
    if (!before || before.source === normal(file.source)) return false;
    const now = this.#give(fileId, { ...file, name: before.name });
    if (this.current.id === fileId) this.current = { ...now, settings: this.current.settings };
    this.#onChange();
    return true;
  }

  /**
   * @param {string} id
   * @param {Example} example
   */
  #give(id, { name, source, input }) {
    const program = { id, name, source: normal(source), input: normal(input), settings: this.#defaults };
    this.given.set(id, program);
    return program;
  }

  /**
   * A reload goes back to what this tab had, and a new tab to what any had last, unless serve has a file to show.
   * @param {boolean} hasFile
   */
  #resume(hasFile) {
    const [first] = this.given.values();
    const here = thisTab.read("open");
    const last = here?.page === location.pathname ? here : lasting.read("open");
    const given = this.given.get(`${last?.id}`);
    const program = given ? { ...given, settings: this.#clean(last?.settings) } : this.own.get(`${last?.id}`);
    const fits = !hasFile || last === here || program?.fileText === first.source;
    return this.#adoptDrafts() ?? (program && fits ? program : first);
  }

  /** The first release kept one draft for each server, without a version. */
  #adoptDrafts() {
    return thisTab.keys("draft ").map((key) => {
      const { source, input, ...settings } = thisTab.read(key) ?? {};
      thisTab.write(key, undefined);
      if (typeof source !== "string" || [...this.given.values()].some((p) => p.source.trim() === source.trim())) return undefined;
      return this.#put({ id: this.#newId(), name: this.#unused("draft.alg"), source, input: `${input ?? ""}`, settings: this.#clean(settings) });
    }).findLast(Boolean);
  }

  #mark() {
    const open = { id: this.current.id, settings: this.current.settings, page: location.pathname };
    thisTab.write("open", open);
    // The path of serve's page holds its token, which is to last no longer than the tab.
    lasting.write("open", { ...open, page: undefined });
  }

  /** @param {string} key */
  #read(key) {
    const { name, source, input, settings, copyOf, fileText } = lasting.read(key) ?? {};
    if (typeof source !== "string") return void this.own.delete(key);
    const optional = (/** @type {unknown} */ text) => (typeof text === "string" ? text : undefined);
    this.own.set(key, {
      id: key, name: optional(name) || "program.alg", source, input: optional(input) ?? "", settings: this.#clean(settings),
      copyOf: optional(copyOf), fileText: optional(fileText),
    });
  }

  /** @param {Program} program */
  #put(program) {
    this.own.set(program.id, program);
    keep(program.id, program);
    return program;
  }

  #newId() {
    return `${ownKey}${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}`;
  }

  /**
   * @param {string} name
   * @param {string} [id] of the program that is to have it
   */
  #unused(name, id) {
    const taken = new Set([...this.own.values()].filter((p) => p.id !== id).map((p) => p.name));
    let candidate = name;
    for (let n = 2; taken.has(candidate); n++) candidate = name.replace(/(\.\w+)?$/, `-${n}$1`);
    return candidate;
  }
}
