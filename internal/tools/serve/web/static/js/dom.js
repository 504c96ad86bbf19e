// Helpers for the document. Text only ever becomes text nodes, never markup.

/**
 * @template {HTMLElement} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function find(selector, type) {
  const element = document.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`the page has no ${selector}`);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string[]} headings
 * @param {(Node | string)[][][]} rows the contents of each cell of each row
 */
export function table(headings, rows) {
  return make("table", "",
    make("thead", "", make("tr", "", ...headings.map((heading) => make("th", "", heading)))),
    make("tbody", "", ...rows.map((row) => make("tr", "", ...row.map((cell) => make("td", "", ...cell))))));
}

/**
 * Scrolls one box, and not the page around it, until an element inside it shows.
 * @param {HTMLElement} box
 * @param {Element} element
 */
export function reveal(box, element) {
  const outer = box.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const margin = Math.max(0, Math.min(24, (outer.height - inner.height) / 2));
  box.scrollTop += Math.min(inner.top - outer.top - margin, Math.max(0, inner.bottom - outer.bottom + margin));
}

/**
 * @param {number} n
 * @param {string} noun
 */
export function count(n, noun) {
  return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}

/**
 * @param {string} className
 * @param {string} label
 * @param {() => void} onClick
 */
export function button(className, label, onClick) {
  const element = make("button", className, label);
  element.addEventListener("click", onClick);
  return element;
}

/**
 * Hands the user a file.
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  // A browser would add .txt to the name of plain text.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(make("a", ""), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @param {string} name of a program, as the start of another file's name */
export function stemOf(name) {
  // Go gives a meaning to an underscore in a file's name, and to a point at its start.
  return name.replace(/\.\w+$/, "").replace(/[^\p{L}\d]+/gu, "-").replace(/^-|-$/g, "") || "program";
}
