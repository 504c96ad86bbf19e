// Shapes and text of the picture. Its unit is a sixteenth of a rem.

/** The sizes of the kinds of text, which stepper.css knows by the same names. */
const fonts = { value: [15, "mono"], name: [14, "mono"], title: [14, "sans"], index: [11.5, "mono"], small: [11.5, "sans"] };
/** @typedef {keyof typeof fonts} Font */

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
/** @type {Map<string, number>} */
const widths = new Map();

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

/**
 * @param {string} words
 * @param {Font} font
 */
export function widthOf(words, font) {
  const key = `${font} ${words}`;
  if (!widths.has(key)) {
    const [size, family] = fonts[font];
    ruler.font = `${font === "title" ? "bold" : ""} ${size}px ${getComputedStyle(document.body).getPropertyValue(`--${family}`)}`;
    widths.set(key, Math.ceil(ruler.measureText(words).width));
  }
  return widths.get(key) ?? 0;
}

/**
 * Shortens words to fit a width.
 * @param {string} words
 * @param {Font} font
 * @param {number} width
 */
export function fit(words, font, width) {
  if (widthOf(words, font) <= width) return words;
  const kept = [...words].slice(0, Math.floor((width / widthOf(words, font)) * [...words].length));
  return `${kept.slice(0, -1).join("")}…`;
}

/**
 * @param {string} words
 * @param {Font} font
 * @param {number} x
 * @param {number} y of the baseline
 * @param {string} className
 */
export function text(words, font, x, y, className = "") {
  return shape("text", { x, y, class: `${font} ${className}`, "font-size": fonts[font][0] }, words);
}

const painted = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin", "opacity"];
const written = ["font-family", "font-weight", "text-anchor"];

/**
 * Gives a picture as a file that needs no style sheet, in the light theme, which suits paper and slides.
 * @param {SVGElement} picture
 * @param {string} title
 */
export function standalone(picture, title) {
  const copy = /** @type {SVGElement} */ (picture.cloneNode(true));
  copy.style.colorScheme = "light";
  picture.after(copy);
  const parts = [...copy.querySelectorAll("rect, path, text")];
  for (const part of parts) {
    const style = getComputedStyle(part);
    for (const property of part.tagName === "text" ? [...painted, ...written] : painted) part.setAttribute(property, style.getPropertyValue(property));
  }
  copy.remove();
  const [, , width, height] = (copy.getAttribute("viewBox") ?? "").split(" ");
  copy.removeAttribute("style");
  Object.entries({ width, height }).forEach(([name, value]) => copy.setAttribute(name, value));
  copy.prepend(shape("title", {}, title));
  return new XMLSerializer().serializeToString(copy);
}
