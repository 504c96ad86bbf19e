// Connects the programs, the settings, the editors and the results.
/** @import { Mode, Program, Request, Start } from "./types.js" */
import { connect, Line } from "./api.js";
import { setUpDisplay } from "./display.js";
import { download, find, stemOf } from "./dom.js";
import { followLink, setUpFiles, showShelf } from "./files.js";
import { dismiss, notify } from "./notice.js";
import { Panes } from "./panes.js";
import { Results } from "./results.js";
import { clean, setUpSettings, show, shown } from "./settings.js";
import { Shelf } from "./shelf.js";

const typingPause = 80;

const input = find("#input", HTMLTextAreaElement);
const inputToggle = find("#input-toggle", HTMLElement);

/** @param {boolean} visible */
function showInput(visible) {
  inputToggle.ariaExpanded = `${visible}`;
  find("#input-pane", HTMLElement).hidden = !visible;
}

class Page {
  #translations = new Line();
  #timer = 0;
  /** @type {Program | undefined} the one in the editor */
  #loaded;
  #editing = false;
  #shelf;
  #panes = new Panes(() => this.#edit({ source: this.#panes.algol.text }));
  /** @type {Results} */
  results = new Results(this.#panes, {
    request: () => this.#request(),
    refresh: () => this.#refresh(0),
    // A mode from the table is only tried: it is not kept with the program.
    tryMode: (/** @type {Mode | undefined} */ mode) => show(clean({ ...this.#shelf.current.settings, ...mode?.options })),
  });

  /** @param {Start} start */
  constructor(start) {
    setUpSettings(start, (settings) => {
      this.#shelf.configure(settings);
      this.#loaded = this.#shelf.current;
      show(settings);
      this.#refresh(0);
    });
    this.#shelf = new Shelf(start, clean, () => this.#follow());
    setUpFiles(this.#shelf, start, { tab: () => this.results.tab, focusEditor: () => this.#panes.algol.focus() });
    inputToggle.addEventListener("click", () => showInput(inputToggle.ariaExpanded !== "true"));
    input.addEventListener("input", () => this.#edit({ input: input.value }));
    find("#download", HTMLElement).addEventListener("click", () => this.#downloadGo());
    // This listens before the editor, which has its own use for the keys.
    addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      this.#refresh(0);
    }, { capture: true });

    const openLink = () => followLink(this.#shelf, (tab) => this.results.open(tab));
    addEventListener("hashchange", openLink);
    this.#follow();
    void openLink();
  }

  /** @returns {Request} */
  #request() {
    const { name, source, input } = this.#shelf.current;
    return { name, source, input, ...shown() };
  }

  /** @param {{source?: string, input?: string}} change */
  #edit(change) {
    this.#editing = true;
    this.#shelf.edit(change);
    [this.#editing, this.#loaded] = [false, this.#shelf.current];
    this.#refresh(typingPause);
  }

  /** Shows the program that the shelf has open: another one, or this one as another tab or the disk has changed it. */
  #follow() {
    const [before, program] = [this.#loaded, this.#shelf.current];
    showShelf(this.#shelf);
    if (this.#editing || program === before) return;
    this.#loaded = program;
    if (program.id === before?.id) {
      this.#panes.algol.text = program.source;
    } else {
      this.#panes.load(program, before?.id ?? "");
      this.results.clear();
      showInput(program.input !== "");
    }
    input.value = program.input;
    show(program.settings);
    this.#refresh(0);
  }

  /** @param {number} pause in milliseconds, during which another change may come */
  #refresh(pause) {
    const isEmpty = !this.#shelf.current.source.trim();
    clearTimeout(this.#timer);
    this.#translations.cancel();
    this.#panes.unchecked(isEmpty ? "" : "checking…");
    if (isEmpty) return this.results.clear();
    this.results.outdate();
    this.#timer = window.setTimeout(() => Promise.all([this.#translate(), this.results.start()]), pause);
  }

  async #translate() {
    const request = this.#request();
    const translation = await this.#translations.ask("translate", request);
    if (translation instanceof Error) this.#panes.notChecked();
    else if (translation) this.#panes.show(translation, request.name);
  }

  async #downloadGo() {
    const request = this.#request();
    const answer = await new Line().ask("bundle", request);
    if (answer instanceof Error) return notify("download", "error", `There is no Go to download. ${answer.message}`);
    dismiss("download");
    if (answer) download(`${stemOf(request.name)}.go`, answer.go);
  }
}

setUpDisplay();
find("#waiting", HTMLElement).remove();
/** @type {Page | undefined} */
let page;
const start = await connect(() => page?.results.render()).catch((/** @type {Error} */ failure) => {
  notify("start", "error", `The page could not load its examples. ${failure.message}`);
});
if (start) page = new Page(start);
