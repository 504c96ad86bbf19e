// The pickers that stand for alg2go's flags.
/** @import { Settings, Start } from "./types.js" */
import { button, find, make } from "./dom.js";

const names = /** @type {const} */ (["dialect", "report", "pass", "arrays", "scope", "copy_back", "locate"]);
const pickers = Object.fromEntries(names.map((name) => [name, find(`#${name}`, HTMLSelectElement)]));
const form = find("#form", HTMLSelectElement);
const override = find("#override", HTMLInputElement);

/** @type {(settings: Settings) => void} */
let onPick = () => {};

/** @param {string} name @param {unknown} value */
const offers = (name, value) => [...(pickers[name]?.options ?? [])].some((option) => option.value === value);

/**
 * Makes settings of anything, such as what a link or the browser's storage holds.
 * @param {unknown} given
 */
export function clean(given) {
  const values = /** @type {Record<string, unknown>} */ (Object(given));
  const picked = names.map((name) => [name, offers(name, values[name]) ? values[name] : pickers[name].options[0].value]);
  return /** @type {Settings} */ ({ ...Object.fromEntries(picked), override: values.override === true, tuned: values.tuned === true });
}

/** The settings that the pickers show. */
export function shown() {
  return clean({ ...Object.fromEntries(names.map((name) => [name, pickers[name].value])), override: override.checked, tuned: form.value === "tuned" });
}

/** @param {Settings} settings */
export function show(settings) {
  for (const name of names) {
    pickers[name].value = settings[name];
    pickers[name].classList.toggle("changed", pickers[name].selectedIndex > 0);
  }
  [override.checked, form.value] = [settings.override, settings.tuned ? "tuned" : "plain"];
  // What is folded away must not act unseen.
  const folded = [...document.querySelectorAll("#variants select.changed")].map((picker) => /** @type {HTMLSelectElement} */ (picker).value);
  if (settings.override) folded.push("override");
  find("#variants-set", HTMLElement).textContent = folded.length ? `: ${folded[0]}${folded.length > 1 ? ` +${folded.length - 1}` : ""}` : "";
  find("#variants summary", HTMLElement).classList.toggle("changed", folded.length > 0);
}

/**
 * @param {Start} start
 * @param {(settings: Settings) => void} listener
 */
export function setUpSettings({ choices }, listener) {
  onPick = listener;
  for (const name of names) pickers[name].append(...choices[name].map(({ value, label }) => new Option(label, value)));
  for (const control of [...Object.values(pickers), form, override]) control.addEventListener("change", () => onPick(shown()));
  find("#reset", HTMLElement).addEventListener("click", () => onPick(clean({})));
}

/**
 * @param {string} dialect that the program has been read in
 * @param {string[]} reasons
 */
export function showDetected(dialect, reasons) {
  const { options } = pickers.dialect;
  const label = [...options].find((option) => dialect && option.value === dialect)?.text;
  options[0].text = label && pickers.dialect.selectedIndex === 0 ? `${label} (detected)` : "Detect the language";
  pickers.dialect.title = reasons.join("\n");
}

/**
 * Messages are written for the command line. A flag that the page has becomes a button that sets it.
 * @param {string} message
 * @returns {(Node | string)[]}
 */
export function withFlags(message) {
  return message.split(/((?<=^|[\s(])--[a-z][a-z-]*[a-z](?: [a-z\d-]+)?)/).flatMap((part, i) => {
    if (i % 2 === 0) return [part];
    const [flag, value] = part.split(" ");
    const [name, rest] = [flag.slice(2).replace("-", "_"), part.slice(flag.length)];
    const set = (/** @type {object} */ change) => () => onPick({ ...shown(), ...change });
    if (offers(name, value)) return [button("link", part, set({ [name]: value }))];
    if (name === "override") return [button("link", flag, set({ override: true })), rest];
    if (name in pickers) return [button("link", flag, () => point(pickers[name])), rest];
    return ["the command line's ", make("code", "", flag), rest];
  });
}

/** @param {HTMLSelectElement} picker */
function point(picker) {
  picker.closest("details")?.setAttribute("open", "");
  picker.focus();
}
