// Puts figures into rows, and boxes around runs of rows. Below each row is a channel for arrows,
// so heights are settled only once the arrows have their routes.
/** @import { Figure, Port } from "./figures.js" */
import { rowHeight } from "./figures.js";
import { shape } from "./svg.js";

const spacing = 20;
const inset = 9;
/** The margin at the right is always free for arrows. */
const margin = 26;
const padding = 6;

/**
 * @typedef {object} Row
 * @property {{figure: Figure, x: number}[]} placed
 * @property {number} height
 * @property {number} channel the height that arrows need below the row
 * @property {number} top
 * @property {number} channelTop
 */
/** @typedef {{className: string, left: number, right: number, first: number, last: number}} Border */
/** @typedef {{row: number, x: number, port: Port}} Anchor */

export class Layout {
  /** @type {Row[]} */
  rows = [];
  /** @type {Border[]} */
  borders = [];
  /** @type {Map<string, Anchor>} */
  anchors = new Map();
  /** @type {Border[]} */
  #open = [];
  /** where a new row starts, and where the next figure goes, or 0 for a new row */
  #indent = inset;
  #x = 0;

  /** @param {number} width */
  constructor(width) {
    this.width = width;
  }

  /** The width of a figure that has a row to itself. */
  get room() {
    return this.width - margin - this.#indent;
  }

  /**
   * Opens a box inside those that are open. Its title hangs out at the left if there is room for that.
   * @param {string} className
   * @param {Figure} title
   */
  open(className, title) {
    const level = Math.min(this.#open.length, 4);
    const left = level ? Math.min(this.#indent, this.width / 3) : 1;
    const border = { className, left, right: this.width - 1 - 4 * level, first: this.rows.length, last: 0 };
    this.#open.push(border);
    this.borders.push(border);
    [this.#x, this.#indent] = [0, left + inset];
    this.add(title);
    if (!level && this.width > 760) this.#indent = this.#x;
  }

  closeAll() {
    for (const border of this.#open.splice(0)) border.last = this.rows.length - 1;
    [this.#x, this.#indent] = [0, inset];
  }

  /**
   * @param {Figure} figure
   * @param {number} height
   */
  add(figure, height = rowHeight) {
    if (!this.#x || this.#x + figure.width > this.width - margin) {
      this.rows.push({ placed: [], height, channel: 0, top: 0, channelTop: 0 });
      this.#x = this.#indent;
    }
    const row = this.rows.length - 1;
    this.rows[row].placed.push({ figure, x: this.#x });
    for (const [key, port] of figure.ports) this.anchors.set(key, { row, x: this.#x + port.left, port });
    this.#x += figure.width + spacing;
  }

  /**
   * Adds figures one above the other.
   * @param {Figure[]} figures
   */
  stack(figures) {
    if (figures.length === 1) return this.add(figures[0]);
    const fitsBeside = this.#x && figures.every((f) => this.#x + f.width <= this.width - margin);
    const [indent, x] = [this.#indent, fitsBeside ? this.#x : this.#indent];
    this.#indent = x;
    figures.forEach((figure, i) => {
      if (i || !fitsBeside) this.#x = 0;
      this.add(figure);
    });
    [this.#x, this.#indent] = [0, indent];
  }

  /** Gives each row its height on the page, and returns the whole height with the boxes and the figures. */
  settle() {
    let y = 1;
    this.rows.forEach((row, i) => {
      row.top = y + padding * this.borders.filter((b) => b.first === i).length;
      row.channelTop = row.top + row.height + padding * this.borders.filter((b) => b.last === i).length;
      y = row.channelTop + Math.max(row.channel, 7);
    });
    const boxes = this.borders.map((border, n) => {
      const inner = this.borders.slice(n);
      const top = this.rows[border.first].top - padding * inner.filter((b) => b.first === border.first).length;
      const last = this.rows[border.last];
      const bottom = last.top + last.height + padding * inner.filter((b) => b.last === border.last).length;
      return shape("rect", { class: border.className, x: border.left, y: top, width: border.right - border.left, height: bottom - top, rx: 8 });
    });
    const figures = this.rows.flatMap((row) => row.placed.map(({ figure, x }) => {
      figure.element.setAttribute("transform", `translate(${x} ${row.top})`);
      return figure.element;
    }));
    return { height: y, boxes, figures };
  }
}
