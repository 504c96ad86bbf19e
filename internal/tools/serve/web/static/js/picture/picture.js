// Draws a scene: a frame for each activation and block, a box for each variable, an arrow for each formal.
/** @import { Scene, SceneFrame, SceneHome, SceneMember, SceneSpot } from "../types.js" */
import { route } from "./arrows.js";
import { arrayRows, blockTitle, boxTop, cell, fold, frameTitle, pill, subscripts } from "./figures.js";
import { Layout } from "./layout.js";
import { shape } from "./svg.js";

const hues = 4;

/** @param {SceneSpot} spot */
const keyOf = ({ id, index }) => (index < 0 ? `${id}` : `${id} ${index}`);
/** @param {SceneHome} home */
const titleOf = (home) => home.procedure || "program";

export class Picture {
  #layout;
  #members;
  #scene;
  /** @type {{from: string, to: string, hue: string, style: string}[]} */
  #links = [];

  /**
   * @param {Scene} scene
   * @param {number} width
   * @param {(() => void) | undefined} onUnfold
   */
  constructor(scene, width, onUnfold) {
    this.#scene = scene;
    this.#members = new Map(scene.frames.flatMap((frame) => frame.members.map((m) => [m.id, m])));
    const layout = (this.#layout = new Layout(width));
    for (const frame of scene.frames) {
      if (frame.omitted) layout.add(fold(frame.omitted, onUnfold), 24);
      this.#frame(frame, frame === scene.frames.at(-1));
    }
    const drawArrows = route(layout, this.#arrows());
    const { height, boxes, figures } = layout.settle();
    this.height = height;
    const attributes = { class: "drawing", viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": "The program's memory" };
    this.element = shape("svg", attributes, ...boxes, ...this.#outlines(), ...figures, ...drawArrows());

    // An expression has no location, so its formal stands in.
    this.touched = layout.anchors.get(scene.touched ? keyOf(scene.touched) : `${scene.active}`)?.port.element;
    this.touched?.classList.add("touched");
  }

  /**
   * @param {SceneFrame} frame
   * @param {boolean} isCurrent
   */
  #frame(frame, isCurrent) {
    const { members, blocks = [], within, depth } = frame;
    const layout = this.#layout;
    layout.open(isCurrent ? "frame current" : "frame", frameTitle(frame));
    if (within) {
      const [key, remarks] = [`within ${depth}`, ["declared", `in ${titleOf(within)}`]];
      layout.add(pill({ key, name: "↑", className: "hue-none", description: remarks.join(" "), code: "", remarks, room: layout.room }));
      if (isCurrent) this.#links.push({ from: key, to: `frame ${within.depth}`, hue: "hue-none", style: "home" });
    }
    const hides = (/** @type {SceneMember} */ inner, /** @type {SceneMember} */ outer) => inner.name === outer.name && (inner.block ?? 0) > (outer.block ?? 0);
    for (let block = 0; block <= blocks.length; block++) {
      const own = members.filter((m) => (m.block ?? 0) === block);
      // The frame will do for the border of the body, unless that hides a formal.
      if (block > 1 || own.some((inner) => members.some((outer) => hides(inner, outer)))) layout.open("block", blockTitle(blocks[block - 1]));
      for (const m of own) this.#member(m, `hue-${(members.indexOf(m) + depth + hues - 1) % hues}`, members.some((inner) => hides(inner, m)), isCurrent);
    }
    layout.closeAll();
  }

  /**
   * @param {SceneMember} member
   * @param {string} hue
   * @param {boolean} isHidden
   * @param {boolean} isCurrent
   */
  #member(member, hue, isHidden, isCurrent) {
    const { id, name, mode, actual = "", target, home, back } = member;
    const layout = this.#layout;
    const isActive = id === this.#scene.active;
    const emphasis = isActive ? "active" : isCurrent ? "" : "distant";
    if (member.bounds) {
      layout.stack(arrayRows(member, layout.room));
    } else if (member.values) {
      layout.add(cell(member, isHidden));
    } else {
      layout.add(pill({ key: `${id}`, name, className: hue, room: layout.room, ...this.#words(member) }));
      if (target) this.#link(`${id}`, target, hue, emphasis);
      else if (home?.depth && (isCurrent || isActive)) this.#links.push({ from: `${id}`, to: `frame ${home.depth}`, hue, style: `home ${emphasis}` });
    }
    if (back || mode?.endsWith("result")) {
      const description = back ? `${name} will be copied back to ${this.#nameOf(back)}` : `${name} has no variable to be copied back to`;
      const remarks = [back ? `gets ${name} at the end` : "no variable"];
      layout.add(pill({ key: `back ${id}`, name: "↩", className: hue, description, code: actual, remarks, room: layout.room }));
      if (back) this.#link(`back ${id}`, back, hue, `back ${emphasis}`);
    }
  }

  /**
   * What stands beside the pill of a formal, a pointer, or an array that shares its elements.
   * @param {SceneMember} member
   */
  #words({ name, mode, actual = "", target, home, note, gives, opaque, pointer }) {
    const whole = target && target.index < 0 && this.#members.get(target.id)?.bounds;
    const shares = whole && (!mode || mode === "need" || mode.includes("value"));
    const how = [mode && `by ${mode}`, pointer && "pointer", shares && "shares elements", !gives && !opaque && note].filter(Boolean).join(", ");
    const where = home ? `${home.text ? `= ${home.text} ` : ""}in ${titleOf(home)}` : "";
    const value = opaque && !home?.text ? " = ?" : gives && gives !== actual && gives !== home?.text ? ` = ${gives}` : "";
    const stands = target && `${pointer ? "points to" : "stands for"} ${whole ? "all of " : ""}${this.#nameOf(target)}`;
    const made = home && `made in ${titleOf(home)}${home.text ? ` as ${home.text}` : ""}`;
    const description = [name, mode && `by ${mode}`, actual && `for ${actual}`, made, stands, note].filter(Boolean).join(", ");
    return { code: actual + value, remarks: [how, where], description };
  }

  /** @param {SceneSpot} spot */
  #nameOf({ id, index }) {
    const { name = "a variable of a folded call", bounds } = this.#members.get(id) ?? {};
    return bounds && index >= 0 ? `${name}[${subscripts(bounds, index)}]` : name;
  }

  /**
   * @param {string} from
   * @param {SceneSpot} to
   * @param {string} hue
   * @param {string} style
   */
  #link(from, to, hue, style) {
    const isWhole = to.index < 0 && this.#members.get(to.id)?.bounds;
    this.#links.push({ from, to: keyOf(to), hue, style: isWhole ? `whole ${style}` : style });
  }

  #arrows() {
    return this.#links.flatMap((link) => {
      const [from, to] = [this.#layout.anchors.get(link.from), this.#layout.anchors.get(link.to)];
      if (!from || !to) return [];
      const className = `${link.hue} ${link.style}`;
      // A ring keeps the colour of its own arrow.
      if (!to.port.element.matches(".tab, .pill")) to.port.element.classList.add("target", link.hue);
      return [{ from, to, className, bundle: `${link.to} ${className.replace(/ ?(active|distant)/, "").trim()}` }];
    });
  }

  /** An arrow to a whole array ends at its name, and a line goes round all its elements. */
  #outlines() {
    const { rows, anchors } = this.#layout;
    const wholes = new Map(this.#links.filter((link) => link.style.includes("whole")).map((link) => [link.to, link.hue]));
    return [...wholes].flatMap(([key, hue]) => {
      const parts = [...anchors].filter(([other]) => other.split(" ")[0] === key).map(([, anchor]) => anchor);
      if (!parts.length) return [];
      const [left, right] = [Math.min(...parts.map((a) => a.x)), Math.max(...parts.map((a) => a.x + a.port.width))];
      const [first, last] = [rows[Math.min(...parts.map((a) => a.row))], rows[Math.max(...parts.map((a) => a.row))]];
      const top = first.top + boxTop - 3;
      return [shape("rect", { class: `outline ${hue}`, x: left - 3, y: top, width: right - left + 6, height: last.top + last.height + 3 - top, rx: 6 })];
    });
  }
}
