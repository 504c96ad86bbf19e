// Connects the pickers, the editors and the results.
/** @import { Request } from "./types.js" */
import { fetchStart, Line } from "./api.js";
import { setUpDisplay } from "./display.js";
import { find } from "./dom.js";
import { Panes } from "./panes.js";
import { Results } from "./results.js";

const typingPause = 200;
const draftKey = "alg2go draft";

const example = find("#example", HTMLSelectElement);
const pass = find("#pass", HTMLSelectElement);
const arrays = find("#arrays", HTMLSelectElement);
const form = find("#form", HTMLSelectElement);
const input = find("#input", HTMLTextAreaElement);
const inputToggle = find("#input-toggle", HTMLElement);

const translations = new Line();
let typingTimer = 0;

const panes = new Panes(() => {
  translations.cancel();
  clearTimeout(typingTimer);
  typingTimer = window.setTimeout(translate, typingPause);
  results.edited();
});

const results = new Results({
  request,
  showLine: (line) => panes.showExecuting(line),
  setMode(mode) {
    pass.value = mode.pass;
    arrays.value = mode.arrays ?? arrays.value;
    void translate();
  },
});

/** @returns {Request} */
function request() {
  const tuned = form.value === "tuned";
  return { name: example.value, source: panes.algol.text, input: input.value, pass: pass.value, arrays: arrays.value, tuned };
}

async function translate() {
  clearTimeout(typingTimer);
  const asked = request();
  const translation = await translations.ask("translate", asked);
  if (translation) panes.show(translation, asked.name);
}

/** @param {boolean} visible */
function showInput(visible) {
  inputToggle.ariaExpanded = `${visible}`;
  find("#input-pane", HTMLElement).hidden = !visible;
}

/** @param {Request} draft */
function load(draft) {
  example.value = draft.name;
  pass.value = draft.pass;
  arrays.value = draft.arrays;
  form.value = draft.tuned ? "tuned" : "plain";
  input.value = draft.input;
  showInput(draft.input !== "");
  panes.load(draft.source);
  void translate();
  results.follow();
}

setUpDisplay();
inputToggle.addEventListener("click", () => showInput(inputToggle.ariaExpanded !== "true"));
input.addEventListener("input", () => results.edited());
for (const picker of [pass, arrays, form]) {
  picker.addEventListener("change", () => {
    void translate();
    results.follow();
  });
}
// This listens before the editor, which has its own use for the keys.
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  void results.start();
}, { capture: true });

const start = await fetchStart();
if (start) {
  const { examples } = start;
  example.append(...examples.map(({ name }) => new Option(name, name)));
  pass.append(...start.modes.map((mode) => new Option(mode)));
  example.addEventListener("change", () => load({ ...request(), ...examples[example.selectedIndex] }));
  // A reload must not lose what has been typed. The key holds the token, so a new server starts afresh.
  const key = `${draftKey} ${location.pathname}`;
  const draft = sessionStorage.getItem(key);
  addEventListener("pagehide", () => sessionStorage.setItem(key, JSON.stringify(request())));
  load(draft ? JSON.parse(draft) : { ...start, ...examples[0], tuned: false });
}
