// Curved arrows between elements of the picture.

/** @typedef {{from: Element, to: Element, className: string}} Arrow */

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 */
function shape(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/**
 * Lays arrows over a drawing. Each leaves the top of its formal, and meets its target from below.
 * @param {HTMLElement} drawing
 * @param {Arrow[]} arrows
 */
export function drawArrows(drawing, arrows) {
  const origin = drawing.getBoundingClientRect();
  const head = parseFloat(getComputedStyle(document.documentElement).fontSize) * 0.6;
  const layer = shape("svg", { "aria-hidden": "true" });
  for (const arrow of arrows) {
    const [from, to] = [arrow.from.getBoundingClientRect(), arrow.to.getBoundingClientRect()];
    // Aliases meet one box side by side.
    const rivals = arrows.filter((other) => other.to === arrow.to);
    const share = (rivals.indexOf(arrow) + 1) / (rivals.length + 1);
    const [x1, y1] = [from.left + from.width / 2 - origin.left, from.top - origin.top];
    const [x2, tip] = [to.left + to.width * share - origin.left, to.bottom - origin.top + 1];
    const y2 = tip + head;
    const bend = Math.max(head * 2.5, Math.abs(y1 - y2) * 0.6);
    const group = shape("g", { class: `arrow ${arrow.className}` });
    group.append(
      shape("path", { d: `M${x1},${y1} C${x1},${y1 - bend} ${x2},${y2 + bend} ${x2},${y2}` }),
      shape("polygon", { points: `${x2},${tip} ${x2 - head / 2},${y2} ${x2 + head / 2},${y2}` }));
    layer.append(group);
  }
  drawing.querySelector("svg")?.remove();
  drawing.append(layer);
}
