// A link holds a program in its fragment, which no server sees: "#v1=", and then JSON, deflated, in base64url.

const mark = "#v1=";
/** What a short link may swell to, in bytes. */
const largest = 4 << 20;

/** @param {Uint8Array} bytes */
export const base64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** @param {{name: string, source: string, input: string, settings: object, tab: string}} content */
export async function makeLink(content) {
  const packed = new Blob([JSON.stringify(content)]).stream().pipeThrough(new CompressionStream("deflate"));
  const text = base64(new Uint8Array(await new Response(packed).arrayBuffer()));
  return location.href.split("#")[0] + mark + text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} fragment */
export const isLink = (fragment) => /^#v\d+=/.test(fragment);

/**
 * Gives what a link holds, or an Error for the user.
 * @param {string} fragment
 */
export async function readLink(fragment) {
  if (!fragment.startsWith(mark)) return new Error("This link is from a later version of alg2go, and cannot be opened here.");
  try {
    const text = fragment.slice(mark.length).match(/^[\w-]*/)?.[0] ?? "";
    const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (character) => character.charCodeAt(0));
    let size = 0;
    const bounded = new TransformStream({ transform: (chunk, next) => ((size += chunk.length) > largest ? next.terminate() : next.enqueue(chunk)) });
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded);
    const { name, source, input, settings, tab } = await new Response(stream).json();
    if (typeof source !== "string") throw new TypeError("no program");
    const words = (/** @type {unknown} */ value) => (typeof value === "string" ? value : "");
    return { name: words(name).slice(0, 80) || "program.alg", source, input: words(input), settings: /** @type {unknown} */ (settings), tab: words(tab) };
  } catch {
    return new Error("This link is damaged. Perhaps only a part of it was copied.");
  }
}
