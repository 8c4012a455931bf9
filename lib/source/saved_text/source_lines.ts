/** The lines of a file, freed of what quoting and redirecting did to them. */

import { complaintStart } from "./remarks.ts";

export interface SourceLine {
  /** Its offset in the file. */
  readonly at: number;
  /** The column of the first character, or the width of a blank line. */
  readonly indent: number;
  /** Without its indentation, but with the blanks at its end, which may be the firmware's. */
  readonly text: string;
  /** The file ends in this line, without a line feed. */
  readonly unfinished: boolean;
}

export const TAB_STOP = 8;
const QUOTE_MARKS = /^ ?>(?: ?>){0,16}/;
const FIRST_HEADER = /Handle 0x[\da-f]{4}(?:, DMI type|[ \t\r]*\n)/i;
const LONGEST_MARGIN = 80;

export interface LineReader {
  takeLine(line: SourceLine): void;
  /** May take a preamble and whole records from this offset on. Gives the offset after them. */
  takeRecords(at: number): number;
}

export function readLines(text: string, reader: LineReader): void {
  const margin = marginOf(text);
  let interrupted = "";
  for (let start = 0; start < text.length;) {
    const at = margin === QUOTE_MARKS && interrupted === "" ? reader.takeRecords(start) : start;
    if (at === text.length) break;
    const feed = text.indexOf("\n", at);
    let stop = feed < 0 ? text.length : feed;
    const next = stop + 1;
    while (stop > at && text[stop - 1] === "\r") stop--;
    let line = text.slice(at, stop);
    if (margin !== QUOTE_MARKS || line[0] === ">" || line[0] === " ") {
      line = line.replace(margin, "");
    }
    start = next;

    // Standard error is not buffered, so a complaint can land in the middle of another line.
    const complaint = complaintStart(line);
    const before = complaint > 0 ? line.slice(0, complaint) : "";
    if (before.trim() !== "" || before.includes("\t") && /\S/.test(text[next] ?? "")) {
      interrupted += before;
      line = line.slice(complaint);
    } else if (complaint < 0) {
      line = interrupted + line;
      interrupted = "";
    }
    reader.takeLine(measured(line, at, feed < 0));
  }
}

/** What stands before every line: quote marks, a host's name, a line number, a time. */
function marginOf(text: string): RegExp {
  const at = text.search(FIRST_HEADER);
  const margin = at <= 0 ? "" : text.slice(text.lastIndexOf("\n", at) + 1, at).trim();
  if (margin === "" || margin.length > LONGEST_MARGIN) return QUOTE_MARKS;
  const pattern = margin.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
    .replace(/\d+/g, "\\d+").replace(/\s+/g, "\\s+");
  return new RegExp(`^[ \\t]*${pattern}`);
}

function measured(line: string, at: number, unfinished: boolean): SourceLine {
  let indent = 0;
  let i = 0;
  for (; line[i] === " " || line[i] === "\t" || line[i] === "\f"; i++) {
    if (line[i] !== "\f") indent += line[i] === " " ? 1 : TAB_STOP - indent % TAB_STOP;
  }
  return { at, indent, text: line.slice(i), unfinished };
}
