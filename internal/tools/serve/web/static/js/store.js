// What the page keeps in the browser. Each key holds JSON with a version, and one that is not known is left alone.
import { dismiss, notify } from "./notice.js";

const version = 1;
const prefix = "alg2go ";

/** A browser may refuse all access to its storage, so each use is tried. */
export class Store {
  #area;

  /** @param {() => Storage} area */
  constructor(area) {
    this.#area = area;
  }

  /**
   * @param {string} key
   * @returns {Record<string, unknown> | undefined}
   */
  read(key) {
    try {
      const value = JSON.parse(this.#area().getItem(prefix + key) ?? "null");
      return (value?.version ?? version) === version && value instanceof Object ? value : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * Reports whether it could.
   * @param {string} key
   * @param {object | undefined} value undefined removes the key
   */
  write(key, value) {
    try {
      if (value) this.#area().setItem(prefix + key, JSON.stringify({ ...value, version }));
      else this.#area().removeItem(prefix + key);
      return true;
    } catch {
      return false;
    }
  }

  /** @param {string} start */
  keys(start) {
    try {
      return Object.keys(this.#area()).filter((key) => key.startsWith(prefix + start)).map((key) => key.slice(prefix.length));
    } catch {
      return [];
    }
  }
}

export const lasting = new Store(() => localStorage);
export const thisTab = new Store(() => sessionStorage);

/** @type {Set<string>} */
const unkept = new Set();

/**
 * Writes what must not be lost, and says so if it cannot.
 * @param {string} key
 * @param {object | undefined} value
 */
export function keep(key, value) {
  if (lasting.write(key, value) || !value) unkept.delete(key);
  else unkept.add(key);
  if (unkept.size) notify("storage", "error", "This browser's storage is full or turned off, so your changes are not being kept. Save the program as a file.");
  else dismiss("storage");
}

addEventListener("beforeunload", (event) => {
  if (unkept.size) event.preventDefault();
});

/** @param {(key: string) => void} listener hears of each key that another tab has written */
export function onWrittenElsewhere(listener) {
  addEventListener("storage", ({ key }) => key?.startsWith(prefix) && listener(key.slice(prefix.length)));
}
