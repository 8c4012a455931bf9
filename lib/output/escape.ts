/** Keeps text from acting on a terminal or breaking a line. */

import { isPrintableAscii } from "../../query/text.ts";

/** Control characters, and the characters that reorder or break a line. */
// deno-lint-ignore no-control-regex -- \p{Cc} would load Unicode data at every start
const UNSAFE = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const NAMED: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n" };

/** A character's code in hex, with at least `count` digits. */
export function hexCode(character: string, count: number): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(count, "0");
}

/** `\xNN` or `\uNNNN`. */
export function hexEscape(character: string): string {
  return character > "\xff" ? `\\u${hexCode(character, 4)}` : `\\x${hexCode(character, 2)}`;
}

export function escapeControls(text: string): string {
  if (isPrintableAscii(text)) return text;
  return text.replace(UNSAFE, (unsafe) => NAMED[unsafe] ?? hexEscape(unsafe));
}

/** A JSON string, which YAML reads too. */
export function quoted(text: string): string {
  const json = JSON.stringify(text);
  return isPrintableAscii(json)
    ? json
    : json.replace(UNSAFE, (unsafe) => `\\u${hexCode(unsafe, 4)}`);
}
