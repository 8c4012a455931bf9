/** Records that are printed as bytes: all of them under `-u`, and those that dmidecode does not know. */

import { printableText } from "../../codec/text.ts";
import { isPrintable } from "../../table/structure.ts";
import type { Block } from "./run.ts";

export interface HexBlock {
  /** The whole structure, as a table holds it. */
  readonly bytes: Uint8Array;
  /** False where the strings come from text, which has dots for unprintable bytes. */
  readonly exact: boolean;
}

const HEADING = /^(?:[^\t\n]*\n)?\tHeader and Data:/i;
const ROW = /^[\dA-F]{2}( [\dA-F]{2}){0,15}$/i;
/** The wrong length of type 34, and the length that dmidecode prints in its place. */
const FIXED_UP = { type: 34, announced: 0x10, printed: 0x0b };

export function isHexBlock({ text }: Block): boolean {
  return HEADING.test(text);
}

/** Null when the rows do not add up to the structure that the header announces. */
export function readHexBlock(block: Block): HexBlock | null {
  const lines = block.text.split("\n");
  if (block.ending === "mid-line" && !ROW.test(lines.at(-1)!.trim())) lines.pop();
  // `-u` prints no title, and gives each string in hex before it gives it as text.
  const isDump = block.text.startsWith("\t");
  const heading = lines.findIndex((line) => line.trimEnd() === "\tStrings:");
  const rows = lines.slice(isDump ? 1 : 2, heading < 0 ? undefined : heading).map(bytesOfRow);
  if (rows.includes(null)) return null;
  const formatted = (rows as number[][]).flat();

  const items = heading < 0 ? [] : lines.slice(heading + 1);
  if (items.some((item) => !item.startsWith("\t\t"))) return null;
  const texts = items.map((item) => item.slice(2));
  const strings = isDump ? dumpedStrings(texts) : texts.flatMap(printedString);
  if (!strings || !isAnnounced(block, formatted, strings)) return null;
  return {
    bytes: Uint8Array.from(formatted.concat(strings.length > 0 ? strings : [0], [0])),
    exact: isDump || strings.length === 0,
  };
}

function bytesOfRow(line: string): number[] | null {
  const row = line.trim();
  return ROW.test(row) ? row.split(" ").map((pair) => parseInt(pair, 16)) : null;
}

function printedString(text: string): number[] {
  return [...new TextEncoder().encode(text || " "), 0];
}

function dumpedStrings(lines: readonly string[]): number[] | null {
  const bytes: number[] = [];
  let start = 0;
  for (let i = 0; i < lines.length; i++) {
    if (lines[i]!.trim() === "") continue;
    const row = bytesOfRow(lines[i]!);
    if (!row || row.slice(0, -1).includes(0)) return null;
    bytes.push(...row);
    if (row.at(-1) !== 0) continue;
    const text = printableText(Uint8Array.from(bytes.slice(start, -1)));
    if (text === "") return null;
    start = bytes.length;
    // The line of a blank string may have been trimmed away; early releases put it in quotes.
    if (text.trim() !== "" || lines[i + 1]?.startsWith('"')) i++;
  }
  return start === bytes.length ? bytes : null;
}

function isAnnounced(block: Block, formatted: number[], strings: number[]): boolean {
  const [type, length, low = 0, high] = formatted;
  if (high === undefined || type !== block.type || length !== block.length) return false;
  if ((low | high << 8) !== block.handle) return false;
  if (formatted.length === length) return true;
  const { announced, printed } = FIXED_UP;
  const swallowed = strings.slice(0, announced - printed);
  return type === FIXED_UP.type && length === announced && formatted.length === printed &&
    swallowed.length === announced - printed && swallowed.every(isPrintable);
}
