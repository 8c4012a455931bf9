/** From a file's bytes to its characters, in whatever encoding it was saved. */

import { plainAscii } from "../plain_ascii.ts";

const SAMPLE_BYTES = 4096;
const PIECE_LENGTH = 2 ** 20;
const LINE_FEED = 0x0a;

/** The spaces that web pages and mail programs put in the place of blanks. */
const OTHER_SPACES = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
/** Colour codes of a terminal log, marks of joined files, and padding. */
// deno-lint-ignore no-control-regex
const INVISIBLE = /\x1b\[[0-9;?]{0,32}[A-Za-z]|[\0\x1a\u200b\ufeff]+/g;

const utf8 = new TextDecoder();

/**
 * The text, with a line feed at each line's end. Carriage returns may stand before one. A file may be
 * given as what `plainAscii` made of it.
 */
export function charactersOf(file: Uint8Array | string): string {
  const text = typeof file === "string"
    ? file
    : plainAscii(file) ?? decode(file).replace(OTHER_SPACES, " ").replace(INVISIBLE, "");
  if (!text.includes("\r")) return text;
  const lineEnd = text.includes("\n") ? "\r\n" : "\r";
  // In pieces, since millions of replacements at once take many times the text's memory.
  const pieces: string[] = [];
  for (let at = 0; at < text.length; at += PIECE_LENGTH) {
    pieces.push(text.slice(at, at + PIECE_LENGTH).split(lineEnd).join("\n"));
  }
  return pieces.join("");
}

function decode(bytes: Uint8Array): string {
  // Streaming holds back a last character that is cut in two, and does not fail on it.
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes, { stream: true });
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return decodeByLine(bytes);
  }
}

/** Each line as UTF-8, or as Latin-1 where it is not valid UTF-8: joined files mix the two. */
function decodeByLine(bytes: Uint8Array): string {
  const latin1 = new TextDecoder("latin1");
  const parts: string[] = [];
  let start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  for (let at = start; at < bytes.length; at++) {
    if (bytes[at]! < 0x80) continue;
    const feed = bytes.indexOf(LINE_FEED, at);
    at = feed < 0 ? bytes.length : feed;
    const piece = bytes.subarray(start, start = at);
    const text = utf8.decode(piece);
    parts.push(text.includes("\ufffd") ? latin1.decode(piece) : text);
  }
  return parts.join("") + utf8.decode(bytes.subarray(start));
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
