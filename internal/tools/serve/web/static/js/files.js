// The picker of programs and the buttons beside it: New, Open, Save and Link. Also the file of serve.
/** @import { Shelf } from "./shelf.js" */
/** @import { Program, Start } from "./types.js" */
import { fetchFile, Line } from "./api.js";
import { download, find, make } from "./dom.js";
import { base64, isLink, makeLink, readLink } from "./link.js";
import { dismiss, notify } from "./notice.js";
import { shown } from "./settings.js";
import { fileId } from "./shelf.js";

const fileInterval = 1000;
const largestFile = 1 << 20;
const picker = find("#example", HTMLSelectElement);
const name = find("#name", HTMLInputElement);

/** @param {string} selector @param {() => unknown} act */
const onClick = (selector, act) => find(selector, HTMLElement).addEventListener("click", act);

/** @param {Shelf} shelf */
export function showShelf({ own, given, current, isOwn }) {
  /** @type {[string, Program[]][]} */
  const groups = [
    ["On disk", [...given.values()].filter((p) => p.id === fileId)],
    ["Your programs", [...own.values()].toSorted((a, b) => a.name.localeCompare(b.name))],
    ["Examples", [...given.values()].filter((p) => p.id !== fileId)],
  ];
  const option = (/** @type {Program} */ p) => new Option(p.copyOf === fileId ? `${p.name} (your copy)` : p.name, p.id);
  picker.replaceChildren(...groups.filter(([, programs]) => programs.length)
    .map(([label, programs]) => Object.assign(make("optgroup", "", ...programs.map(option)), { label })));
  [picker.value, name.value, document.title] = [current.id, current.name, `${current.name} · alg2go`];
  name.disabled = find("#delete", HTMLButtonElement).disabled = !isOwn;
}

/**
 * @param {Shelf} shelf
 * @param {File} file
 */
async function openFile(shelf, file) {
  const answer = file.size > largestFile ? new Error("it is too large for a program.")
    : await new Line().ask("decode", { name: file.name, data: base64(new Uint8Array(await file.arrayBuffer())) });
  if (answer instanceof Error) return notify("open", "error", `${file.name} cannot be opened: ${answer.message}`);
  dismiss("open");
  if (answer) shelf.add(answer);
}

/**
 * A link becomes a program of its own, and leaves the address, so that a reload does not open it again.
 * @param {Shelf} shelf
 * @param {(tab: string) => void} openTab
 */
export async function followLink(shelf, openTab) {
  if (!isLink(location.hash)) return;
  const content = await readLink(location.hash);
  if (content instanceof Error) return notify("open", "error", content.message);
  dismiss("open");
  history.replaceState(null, "", location.pathname + location.search);
  shelf.add(content);
  openTab(content.tab);
}

/** @param {Shelf} shelf */
async function watchFile(shelf) {
  // The notice of a server that has gone is for the next request to give.
  const file = document.hidden ? undefined : await fetchFile().catch(() => undefined);
  if (file && shelf.updateFile(file) && shelf.current.id !== fileId) {
    notify("file", "plain", `${file.name} has changed on disk. What you have here is kept.`, { "Show the file": () => shelf.open(fileId) });
  }
  setTimeout(() => watchFile(shelf), fileInterval);
}

/**
 * @param {Shelf} shelf
 * @param {Start} start
 * @param {() => string} tab
 */
function setUpSharing(shelf, start, tab) {
  const [dialog, link, copied] = [find("#sharing", HTMLDialogElement), find("#link", HTMLInputElement), find("#copied", HTMLElement)];
  find("#link-local", HTMLElement).hidden = Boolean(start.wasm);
  onClick("#share", async () => {
    const { name, source, input } = shelf.current;
    link.value = await makeLink({ name, source, input, settings: shown(), tab: tab() });
    copied.textContent = "";
    dialog.showModal();
    link.select();
  });
  onClick("#copy", async () => {
    link.select();
    // A page that did not come by HTTPS has no clipboard.
    const done = await navigator.clipboard?.writeText(link.value).then(() => true, () => false);
    copied.textContent = done ? "Copied." : "Press Ctrl+C to copy it.";
  });
  onClick("#close", () => dialog.close());
}

/**
 * @param {Shelf} shelf
 * @param {Start} start
 * @param {{tab: () => string, focusEditor: () => void}} page
 */
export function setUpFiles(shelf, start, page) {
  const chooser = find("#file", HTMLInputElement);
  const save = () => download(shelf.current.name, shelf.current.source);
  picker.addEventListener("change", () => shelf.open(picker.value));
  onClick("#new", () => {
    shelf.add({});
    page.focusEditor();
  });
  onClick("#open", () => chooser.click());
  chooser.addEventListener("change", async () => {
    for (const file of chooser.files ?? []) await openFile(shelf, file);
    chooser.value = "";
  });
  onClick("#save", save);
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  });
  name.addEventListener("change", () => shelf.rename(name.value.trim() || shelf.current.name));
  onClick("#delete", () => {
    find("#own", HTMLDetailsElement).open = false;
    notify("deleted", "plain", `${shelf.current.name} has been deleted.`, { Undo: shelf.remove() });
  });
  setUpSharing(shelf, start, page.tab);
  if (start.has_file) void watchFile(shelf);
}
