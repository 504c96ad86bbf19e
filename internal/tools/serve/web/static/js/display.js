// The theme, the size of the text, the sizes of the panes, and whether the Go shows. All of them are kept.
import { find } from "./dom.js";
import { lasting } from "./store.js";

const scales = [0.875, 1, 1.125, 1.25, 1.5, 1.75, 2];
/** Each splitter's place in its parent, in percent. */
const splits = { "split-results": 42, "split-go": 58, "split-events": 80 };
/** Below this height in rem the Go starts folded. */
const roomForGo = 38;

const root = document.documentElement;
const chosen = lasting.read("display") ?? {};
const systemDark = matchMedia("(prefers-color-scheme: dark)");

const isDark = () => (chosen.theme ? chosen.theme === "dark" : systemDark.matches);
const scale = () => scales.find((s) => s === chosen.scale) ?? 1;
const showsGo = () => Boolean(chosen.go ?? innerHeight >= roomForGo * parseFloat(getComputedStyle(root).fontSize));
/** @param {string} id */
const splitOf = (id) => Math.max(10, Math.min(95, Number(chosen[id]) || splits[/** @type {keyof splits} */ (id)]));

function apply() {
  root.dataset.theme = isDark() ? "dark" : "light";
  root.style.setProperty("--scale", `${scale()}`);
  find("#theme", HTMLElement).textContent = isDark() ? "Light" : "Dark";
  document.body.classList.toggle("without-go", !showsGo());
  find("#go-toggle", HTMLElement).textContent = showsGo() ? "Hide Go" : "Show Go";
  for (const id of Object.keys(splits)) {
    root.style.setProperty(`--${id}`, `${splitOf(id)}`);
    find(`#${id}`, HTMLElement).setAttribute("aria-valuenow", `${Math.round(splitOf(id))}`);
  }
}

/** @param {Record<string, unknown>} change */
export function choose(change) {
  Object.assign(chosen, change);
  lasting.write("display", { ...lasting.read("display"), ...change });
  apply();
}

export const lastTab = () => `${chosen.tab}`;

/** @param {string} id */
function setUpSplitter(id) {
  const splitter = find(`#${id}`, HTMLElement);
  const isUpright = splitter.getAttribute("aria-orientation") === "vertical";
  splitter.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  });
  splitter.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!splitter.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = (splitter.parentElement ?? root).getBoundingClientRect();
    choose({ [id]: Math.max(1, 100 * (isUpright ? (clientX - left) / width : (clientY - top) / height)) });
  });
  splitter.addEventListener("dblclick", () => choose({ [id]: undefined }));
  splitter.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -4, ArrowUp: -4, ArrowRight: 4, ArrowDown: 4 }[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    choose({ [id]: splitOf(id) + step });
  });
}

/** A menu closes on Escape, and when the pointer or the focus goes elsewhere. */
function setUpMenus() {
  const menus = [...document.querySelectorAll("details.menu")];
  for (const type of ["pointerdown", "focusin"]) {
    addEventListener(type, (event) => menus.filter((menu) => !event.composedPath().includes(menu)).forEach((menu) => menu.removeAttribute("open")));
  }
  addEventListener("keydown", ({ key }) => {
    const menu = menus.find((menu) => menu.hasAttribute("open"));
    if (key !== "Escape" || !menu) return;
    menu.removeAttribute("open");
    menu.querySelector("summary")?.focus();
  });
}

export function setUpDisplay() {
  find("#theme", HTMLElement).addEventListener("click", () => choose({ theme: isDark() ? "light" : "dark" }));
  find("#go-toggle", HTMLElement).addEventListener("click", () => choose({ go: !showsGo() }));
  for (const [button, step] of Object.entries({ "#smaller": -1, "#larger": 1 })) {
    find(button, HTMLElement).addEventListener("click", () => choose({ scale: scales[scales.indexOf(scale()) + step] ?? scale() }));
  }
  Object.keys(splits).forEach(setUpSplitter);
  setUpMenus();
  systemDark.addEventListener("change", apply);
  addEventListener("resize", apply);
  apply();
}
