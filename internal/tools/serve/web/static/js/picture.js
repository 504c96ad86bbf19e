// Draws a scene: a row for each activation, a box for each variable, an arrow for each formal.
/** @import { Arrow } from "./arrows.js" */
/** @import { Scene, SceneFrame, SceneMember, SceneSpot } from "./types.js" */
import { drawArrows } from "./arrows.js";
import { count, make } from "./dom.js";

const hues = 4;

/**
 * @param {[number, number][]} bounds
 * @param {number} index in row order
 */
function subscripts(bounds, index) {
  return bounds.toReversed().map(([low, high]) => {
    const subscript = low + (index % (high - low + 1));
    index = Math.floor(index / (high - low + 1));
    return subscript;
  }).reverse().join(",");
}

export class Picture {
  /** @type {Map<number, {name: string, whole: HTMLElement, boxes: HTMLElement[]}>} */
  #members = new Map();
  /** @type {{member: SceneMember, box: HTMLElement, hue: string}[]} */
  #formals = [];
  /** @type {Arrow[]} */
  #arrows = [];

  /** @param {Scene} scene */
  constructor(scene) {
    this.element = make("div", "drawing", ...scene.frames.flatMap((frame) => this.#frame(frame)));
    this.element.lastElementChild?.classList.add("current");
    for (const { member, box, hue } of this.#formals) {
      const to = this.#find(member.target);
      if (!to) continue;
      to.classList.add("target", hue);
      box.role = "img";
      box.ariaLabel = `${member.name} stands for ${to.dataset.name}`;
      this.#arrows.push({ from: box, to, className: member.id === scene.active ? `${hue} active` : hue });
    }
    // An expression has no location, so its formal stands in.
    this.touched = this.#find(scene.touched ?? (scene.active ? { id: scene.active, index: -1 } : undefined));
    this.touched?.classList.add("touched");
  }

  /** Arrows follow the boxes, so they are drawn after each layout. */
  drawArrows() {
    drawArrows(this.element, this.#arrows);
  }

  /** @param {SceneSpot | undefined} spot */
  #find(spot) {
    const drawn = spot && this.#members.get(spot.id);
    if (!spot || !drawn) return undefined;
    return spot.index < 0 ? drawn.whole : drawn.boxes[Math.min(spot.index, drawn.boxes.length - 1)];
  }

  /** @param {SceneFrame} frame */
  #frame({ procedure, line, omitted, members }) {
    const title = make("h3", "", procedure || "program");
    if (procedure) title.append(make("small", "", `from line ${line}`));
    const row = make("section", "frame", title, make("div", "members", ...members.map((member) => this.#member(member))));
    return omitted ? [make("p", "omitted", `⋮ ${count(omitted, "more call")}`), row] : [row];
  }

  /** @param {SceneMember} member */
  #member(member) {
    const { id, name, mode, values, bounds } = member;
    if (!values && !bounds) return this.#formal(member);
    const label = make("span", "name", name);
    if (mode) label.append(make("small", "", mode));
    if (bounds) return make("div", "member array", label, this.#elements(member, bounds));
    const box = this.#box(name, values?.[0] ?? "");
    this.#members.set(id, { name, whole: box, boxes: [] });
    return make("div", "member", label, box);
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  #box(name, text) {
    const box = make("div", "box", text);
    box.dataset.name = name;
    box.title = `${name}: ${text}`;
    return box;
  }

  /**
   * @param {SceneMember} member
   * @param {[number, number][]} bounds
   */
  #elements({ id, name, values = [], size = 0 }, bounds) {
    const [low, high] = bounds[bounds.length - 1];
    const cells = values.map((value, i) => ({ label: subscripts(bounds, i), value }));
    if (size > values.length) cells.push({ label: `+${size - values.length}`, value: "…" });
    const whole = make("div", "");
    whole.dataset.name = name;
    const boxes = cells.map(({ label, value }, i) => {
      if (i % (high - low + 1) === 0) whole.append(make("div", "row"));
      const box = this.#box(i < values.length ? `${name}[${label}]` : `a later element of ${name}`, value);
      whole.lastElementChild?.append(make("div", "element", make("small", "", label), box));
      return box;
    });
    if (!size) whole.append(make("div", "element", make("small", "", "empty"), this.#box(name, "")));
    this.#members.set(id, { name, whole, boxes });
    return whole;
  }

  /** @param {SceneMember} member */
  #formal(member) {
    const { id, name, mode, actual, note } = member;
    const hue = `hue-${this.#formals.length % hues}`;
    const box = this.#box(name, name);
    this.#formals.push({ member, box, hue });
    this.#members.set(id, { name, whole: box, boxes: [box] });
    const how = mode ? `by ${mode}` : "shares elements";
    return make("div", `member formal ${hue}`, box, make("span", "", actual ?? "", make("small", "", note ? `${how}, ${note}` : how)));
  }
}
