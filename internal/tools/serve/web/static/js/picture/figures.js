// The figures that stand side by side in a row of the picture. Each has its words above or beside its box, so
// that an arrow can leave the top of a pill, or meet the bottom of a box, without crossing any.
/** @import { SceneFrame, SceneMember } from "../types.js" */
import { count } from "../dom.js";
import { fit, shape, text, widthOf } from "./svg.js";

/** A row has a line of labels, and below it the boxes. */
export const boxTop = 17;
export const rowHeight = 47;
const boxHeight = rowHeight - boxTop;
const middle = boxTop + boxHeight / 2 + 5;
const widestBox = 150;

/** @typedef {{left: number, width: number, element: SVGElement}} Port a box or pill that arrows can touch */
/** @typedef {{width: number, element: SVGElement, ports: Map<string, Port>}} Figure */

/**
 * @param {string} className
 * @param {string} description for a screen reader, and on hover
 * @param {number} width
 * @returns {Figure}
 */
function figure(className, description, width) {
  return { width, ports: new Map(), element: shape("g", { class: className, role: "img" }, shape("title", {}, description)) };
}

/**
 * @param {Figure} parent
 * @param {{key: string, name: string, left: number, width: number, className: string, radius: number}} box
 * @param {SVGElement} label
 */
function addBox(parent, { key, name, left, width, className, radius }, label) {
  const outline = shape("rect", { x: left, y: boxTop, width, height: boxHeight, rx: radius });
  const element = shape("g", { class: className, "data-name": name }, outline, label);
  parent.element.append(element);
  parent.ports.set(key, { left, width, element });
}

/** @param {string} value */
const boxWidth = (value) => Math.max(38, Math.min(widthOf(value, "value"), widestBox) + 14);

/** @param {SceneFrame} frame */
export function frameTitle({ procedure, line, depth }) {
  const [name, from] = [fit(procedure || "program", "title", widestBox), procedure ? `from line ${line}` : ""];
  const width = Math.max(80, widthOf(name, "title") + 16, widthOf(from, "small"));
  const f = figure("heading", procedure ? `The call of ${procedure} from line ${line}` : "The main program", width);
  f.element.append(text(from, "small", 0, 12));
  addBox(f, { key: `frame ${depth}`, name, left: 0, width, className: "tab", radius: 6 }, text(name, "title", width / 2, middle, "centred"));
  return f;
}

/** @param {number} line */
export function blockTitle(line) {
  const f = figure("heading", `The block at line ${line}`, Math.max(widthOf("block", "small"), widthOf(`line ${line}`, "small")));
  f.element.append(text("block", "small", 0, 29), text(`line ${line}`, "small", 0, 43));
  return f;
}

/**
 * @param {number} omitted
 * @param {(() => void) | undefined} onOpen
 */
export function fold(omitted, onOpen) {
  const words = `${onOpen ? "▸ show" : "⋮"} ${count(omitted, "more call")}`;
  const f = figure("omitted", words, widthOf(words, "small") + 20);
  f.element.append(shape("rect", { width: f.width, height: 24, rx: 12 }), text(words, "small", 10, 16));
  if (onOpen) {
    f.element.setAttribute("role", "button");
    f.element.setAttribute("tabindex", "0");
    f.element.addEventListener("click", onOpen);
    f.element.addEventListener("keydown", (event) => ["Enter", " "].includes(event.key) && onOpen());
  }
  return f;
}

/**
 * A variable, or a formal that has a cell of its own.
 * @param {SceneMember} member
 * @param {boolean} hidden by an inner declaration of its name
 */
export function cell({ id, name, mode, result, values = [] }, hidden) {
  const [label, value] = [fit(name, "name", widestBox), values[0] ?? ""];
  const remark = hidden ? "hidden" : result ? "its value" : (mode ?? "");
  const [width, indent] = [boxWidth(value), widthOf(label, "name") + 6];
  const f = figure("member", `${name}${remark && ` (${remark})`} holds ${value}`, Math.max(width, indent + widthOf(remark, "small")));
  f.element.append(text(label, "name", 0, 12), text(remark, "small", indent, 12));
  addBox(f, { key: `${id}`, name, left: 0, width, className: "box", radius: 4 }, text(fit(value, "value", widestBox), "value", width / 2, middle, "centred"));
  return f;
}

/**
 * What an arrow starts from.
 * @param {{key: string, name: string, className: string, description: string, code: string, remarks: string[], room: number}} parts
 */
export function pill({ key, name, className, description, code, remarks, room }) {
  const label = fit(name, "name", room / 2);
  const width = Math.max(boxHeight, widthOf(label, "name") + 14);
  const lines = [{ words: code, font: /** @type {const} */ ("name") }, ...remarks.map((words) => ({ words, font: /** @type {const} */ ("small") }))]
    .filter(({ words }) => words).map(({ words, font }) => ({ words: fit(words, font, Math.min(260, room - width - 6)), font }));
  const f = figure(`member formal ${className}`, description, width + 6 + Math.max(0, ...lines.map(({ words, font }) => widthOf(words, font))));
  const first = lines.length === 1 ? middle : rowHeight - 2 - 15 * (lines.length - 1);
  f.element.append(...lines.map(({ words, font }, i) => text(words, font, width + 6, first + 15 * i, "plain")));
  addBox(f, { key, name, left: 0, width, className: "pill", radius: boxHeight / 2 }, text(label, "name", width / 2, middle, "centred"));
  return f;
}

/**
 * @param {[number, number][]} bounds
 * @param {number} index in row order
 */
export function subscripts(bounds, index) {
  return bounds.toReversed().map(([low, high]) => {
    const subscript = low + (index % (high - low + 1));
    index = Math.floor(index / (high - low + 1));
    return subscript;
  }).reverse().join(",");
}

/**
 * The elements to draw: the first ones, those that matter of the rest, and a mark for each gap.
 * @param {SceneMember} member
 */
function elementsOf({ values = [], later = {}, size = 0, bounds = [] }) {
  const known = [...values.entries(), ...Object.entries(later).map(([i, value]) => /** @type {const} */ ([Number(i), value]))];
  const gap = (/** @type {number} */ length) => (length > 0 ? [{ index: -1, label: `+${length}`, value: "…" }] : []);
  const elements = known.flatMap(([index, value], i) => [...gap(index - (known[i - 1]?.[0] ?? -1) - 1), { index, label: subscripts(bounds, index), value }]);
  return size ? [...elements, ...gap(size - 1 - (known.at(-1)?.[0] ?? -1))] : [{ index: -1, label: "empty", value: "" }];
}

/**
 * An array, as a figure for each row. The tab with its name stands for the whole of it.
 * @param {SceneMember} member
 * @param {number} room
 */
export function arrayRows(member, room) {
  const { id, name, mode = "", bounds = [], values = [] } = member;
  const [low, high] = bounds.at(-1) ?? [0, 0];
  const [elements, label] = [elementsOf(member), fit(name, "name", room / 3)];
  const indent = Math.max(30, widthOf(label, "name") + 14, widthOf(mode, "small") + 4);
  const width = Math.max(...elements.map((e) => Math.max(boxWidth(e.value), widthOf(e.label, "index") + 6)));
  /** @type {Figure[]} */
  const rows = [];
  for (const { index, label, value } of elements) {
    const startsRow = index >= 0 && index < values.length && index % (high - low + 1) === 0;
    if (!rows.length || startsRow || rows[rows.length - 1].width + width > room) rows.push(figure("member array", `${name}:`, indent));
    const row = rows[rows.length - 1];
    row.element.firstElementChild?.append(index < 0 ? ` ${label}` : ` [${label}] ${value}`);
    row.element.append(text(label, "index", row.width + width / 2, 12, "centred"));
    const words = text(fit(value, "value", widestBox), "value", row.width + width / 2, middle, "centred");
    addBox(row, { key: `${id} ${index}`, name: `${name}[${label}]`, left: row.width, width, className: "box", radius: 0 }, words);
    row.width += width;
  }
  rows[0].element.append(text(mode, "small", 0, 12));
  addBox(rows[0], { key: `${id}`, name, left: 0, width: indent - 3, className: "handle", radius: 4 }, text(label, "name", indent / 2 - 1, middle, "centred"));
  return rows;
}
