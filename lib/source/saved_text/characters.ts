/** From a file's bytes to its characters, in whatever encoding it was saved. */

const SAMPLE_BYTES = 4096;

/** The spaces that web pages and mail programs put in the place of blanks. */
const OTHER_SPACES = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
/** Colour codes of a terminal log, marks of joined files, and padding. */
// deno-lint-ignore no-control-regex
const INVISIBLE = /\x1b\[[0-9;?]{0,32}[A-Za-z]|[\0\x1a\u200b\ufeff]+/g;

/** The text, with a line feed at each line's end. Carriage returns may stand before one. */
export function charactersOf(bytes: Uint8Array): string {
  const text = decode(bytes).replace(OTHER_SPACES, " ").replace(INVISIBLE, "");
  return text.includes("\n") ? text : text.replaceAll("\r", "\n");
}

function decode(bytes: Uint8Array): string {
  // Streaming holds back a last character that is cut in two, and does not fail on it.
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes, { stream: true });
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder("latin1").decode(bytes.subarray(marked ? 3 : 0));
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  let lean = 0;
  sample.forEach((byte, i) => lean += byte !== 0 ? 0 : i % 2 ? 1 : -1);
  if (Math.abs(lean) <= sample.length / 4) return null;
  return lean > 0 ? "utf-16le" : "utf-16be";
}
