// Routes arrows along the channels between rows, and across rows only where these have a gap.
// So no arrow crosses a box or a word.
/** @import { Anchor, Layout } from "./layout.js" */
import { boxTop } from "./figures.js";
import { shape } from "./svg.js";

const apart = 6;
const head = 8;

/** @typedef {{from: Anchor, to: Anchor, className: string, bundle: string}} Arrow those of one bundle may run together */
/** @typedef {{channel: number, from: number, to: number, bundle: string, track: number}} Run a level stretch */
/** @typedef {{x: number, first: number, last: number, bundle: string}} Crossing an upright stretch, through those rows */

/**
 * Finds where to cross some rows with the least detour.
 * @param {Layout} layout
 * @param {Crossing[]} others
 * @param {Crossing} wanted its x is where the arrow ends
 * @param {number} start
 */
function cross(layout, others, { x: end, first, last, bundle }, start) {
  const taken = [
    ...layout.rows.slice(first, last + 1).flatMap((row) => row.placed.map(({ figure, x }) => [x - 5, x + figure.width + 5])),
    ...layout.borders.filter((b) => b.first <= last && b.last >= first).flatMap((b) => [[b.left - 4, b.left + 4], [b.right - 3, b.right + 3]]),
    ...others.filter((o) => o.first <= last + 1 && o.last >= first - 1 && o.bundle !== bundle).map((o) => [o.x - 5, o.x + 5]),
  ];
  const shared = others.filter((o) => o.bundle === bundle).map((o) => o.x);
  const edges = taken.flat().filter((x) => x > 0 && x < layout.width);
  const cost = (/** @type {number} */ x) => Math.abs(x - start) + 1.01 * Math.abs(x - end) - (shared.includes(x) ? 30 : 0);
  const free = [end, start, ...shared, ...edges].filter((x) => !taken.some(([left, right]) => left < x && x < right));
  return free.toSorted((a, b) => cost(a) - cost(b))[0] ?? layout.width - 18;
}

/**
 * Gives overlapping runs tracks of their own, in an order that keeps crossings few.
 * @param {Layout} layout
 * @param {Run[]} runs
 */
function assignTracks(layout, runs) {
  const rank = (/** @type {Run} */ run) => (run.to > run.from ? run.from : -run.from);
  const sorted = runs.toSorted((a, b) => rank(a) - rank(b));
  sorted.forEach((run, i) => {
    const [left, right] = [Math.min(run.from, run.to) - apart, Math.max(run.from, run.to) + apart];
    const met = sorted.slice(0, i).filter((o) => o.channel === run.channel && Math.min(o.from, o.to) < right && Math.max(o.from, o.to) > left);
    const free = Math.max(-1, ...met.filter((o) => o.bundle !== run.bundle).map((o) => o.track)) + 1;
    run.track = Math.max(free, met.find((o) => o.bundle === run.bundle)?.track ?? 0);
    const row = layout.rows[run.channel];
    row.channel = Math.max(row.channel, 14 + apart * (run.track + 1));
  });
}

/** @param {number[][]} points */
function rounded(points) {
  const towards = (/** @type {number[]} */ [x, y], /** @type {number[]} */ [u, v]) => {
    const share = Math.min(0.5, 6 / (Math.hypot(u - x, v - y) || 1));
    return `${x + (u - x) * share},${y + (v - y) * share}`;
  };
  const corners = points.slice(1, -1).map((p, i) => `L${towards(p, points[i])} Q${p} ${towards(p, points[i + 2])}`);
  return `M${points[0]} ${corners.join(" ")} L${points.at(-1)}`;
}

/**
 * Makes room for arrows. The function that it returns draws them, once the layout has settled.
 * @param {Layout} layout
 * @param {Arrow[]} arrows
 */
export function route(layout, arrows) {
  /** @type {Crossing[]} */
  const crossings = [];
  const routes = arrows.map(({ from, to, bundle, className }) => {
    // Aliases meet one box side by side.
    const rivals = [...new Set(arrows.filter((a) => a.to === to).toSorted((a, b) => a.from.x - b.from.x).map((a) => a.bundle))];
    const upwards = to.row < from.row;
    // A ring that an arrow leaves at the bottom has the place at its right for that.
    const leaves = (/** @type {Anchor} */ ring) => arrows.some((a) => a.from === ring && a.to.row >= ring.row);
    const isShared = !upwards && arrows.some((a) => a.to === from);
    const start = from.x + from.port.width / 2 + (isShared ? 6 : 0);
    const end = to.x + (to.port.width * (rivals.indexOf(bundle) + 1)) / (rivals.length + 1) - (leaves(to) ? 5 : 0);
    const channel = upwards ? from.row - 1 : from.row;
    const runs = [{ channel, from: start, to: end, bundle, track: 0 }];
    if (channel !== to.row) {
      const crossing = { x: end, first: Math.min(channel, to.row) + 1, last: Math.max(channel, to.row), bundle };
      crossing.x = runs[0].to = cross(layout, crossings, crossing, start);
      crossings.push(crossing);
      runs.push({ channel: to.row, from: crossing.x, to: end, bundle, track: 0 });
    }
    return { from, to, start, end, upwards, runs, className };
  });
  assignTracks(layout, routes.flatMap(({ runs }) => runs.filter((run, i) => run.from !== run.to || i === runs.length - 1)));

  return () => routes.map(({ from, to, start, end, upwards, runs, className }) => {
    const [source, target] = [layout.rows[from.row], layout.rows[to.row]];
    const tip = target.top + target.height + 1;
    const bends = runs.filter((run) => run.from !== run.to).flatMap((run) => {
      const y = layout.rows[run.channel].channelTop + 13 + apart * run.track;
      return [[run.from, y], [run.to, y]];
    });
    const line = rounded([[start, source.top + (upwards ? boxTop : source.height)], ...bends, [end, tip + head]]);
    return shape("g", { class: `arrow ${className}`, "aria-hidden": "true" },
      shape("path", { class: "line", d: line }),
      shape("path", { class: "head", d: `M${end},${tip} l${head / 2},${head} h${-head} z` }));
  });
}
