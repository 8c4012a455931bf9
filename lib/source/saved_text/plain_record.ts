/**
 * Finds the end of a record that stands exactly as dmidecode printed it, without looking at its lines
 * one by one. Nearly all records do. The splitter reads any other line by line.
 */

import type { Ending } from "./outline.ts";
import type { Block, Run } from "./run.ts";
import { LATER_TITLES } from "./titles.ts";

const BYTE = String.raw`(?:[1-9]?\d|1\d\d|2[0-4]\d|25[0-5])`;
const HEADER = String.raw`Handle 0x[\dA-F]{4}, DMI type ${BYTE}, ${BYTE} bytes\n`;
/** Of any length, since counting its characters takes a tenth of the whole search. */
const TITLE = String.raw`(?!Handle)\w[\w ()/-][\w ()/-]+\n`;
/** One of dmidecode's complaints has a colon too. */
const LABELLED_LINE = String.raw`(?!Wrong DMI)[A-Za-z\d][ -9;-~]*:(?: [ -~]*)?\n`;
const ITEM = String.raw`\t[!-~][ -~]*\n`;
/** What an anonymiser leaves of a line. After a list's heading it may be an item that lost a tab. */
const LONE_WORD = String.raw`(?<!(?::|: [1-9]\d{0,2}|bytes) *\n\t)[A-Za-z\d]+ *\n`;
const LINES = String.raw`(?!\t\t)(?:\t(?:${ITEM}|${LABELLED_LINE}|${LONE_WORD})){0,512}`;
/** The last list of a record in hex, in which firmware leaves strings of blanks. */
const STRINGS = String.raw`\tStrings:\n(?:\t(?:${ITEM}|\t {1,255}\n)){1,256}`;
/** After a complaint that landed at a line's end, a blank line is followed by more of the record. */
const END = String.raw`\n(?=Handle 0x|$)`;
/** `-u` prints no title. */
const USUAL_RECORD = recordWith(`(?:${TITLE}|(?=\t))${LINES}`);
const RECORD_IN_HEX = recordWith(`${TITLE}${LINES}${STRINGS}`);
const RECORDS_WITH_TITLES = new Map(
  [...LATER_TITLES].map((
    [type, title],
  ) => [type, recordWith(`${TITLE}${LINES}(?:${title}\n${LINES}){1,127}`)]),
);

function recordWith(body: string): RegExp {
  return new RegExp(HEADER + body + END, "y");
}

const HANDLE_AT = "Handle 0x".length;
const TYPE_AT = "Handle 0x0000, DMI type ".length;

/** Null unless such a record starts at that offset of the run's file. */
export function plainRecordAt(run: Run, at: number): PlainBlock | null {
  const { text } = run.file;
  if (text[at] !== "H") return null;
  const type = numberAt(text, at + TYPE_AT, 10);
  const end = endOf(USUAL_RECORD, text, at) ||
    endOf(RECORDS_WITH_TITLES.get(type) ?? RECORD_IN_HEX, text, at);
  return end ? new PlainBlock(run, type, at, end) : null;
}

/** 0 where it does not match. */
function endOf(record: RegExp, text: string, at: number): number {
  record.lastIndex = at;
  return record.test(text) ? record.lastIndex : 0;
}

/** A query asks most records for their type alone, so the rest is read only when it is asked for. */
export class PlainBlock implements Block {
  run: Run;
  readonly type: number;
  readonly at: number;
  /** The offset after the blank line that ends it. */
  readonly end: number;

  constructor(run: Run, type: number, at: number, end: number) {
    this.run = run;
    this.type = type;
    this.at = at;
    this.end = end;
  }

  get handle(): number {
    return numberAt(this.run.file.text, this.at + HANDLE_AT, 16);
  }

  get length(): number {
    const { text } = this.run.file;
    return numberAt(text, text.indexOf(" ", this.at + TYPE_AT) + 1, 10);
  }

  get textAt(): number {
    return this.run.file.text.indexOf("\n", this.at) + 1;
  }

  get text(): string {
    return this.run.file.text.slice(this.textAt, this.end - "\n\n".length);
  }

  get ending(): Ending {
    return "blank";
  }

  get hasGap(): boolean {
    return false;
  }
}

const [ZERO, LETTER_A] = [0x30, 0x41];

/** The digits from `at` up to a comma or a blank. */
function numberAt(text: string, at: number, base: number): number {
  let number = 0;
  for (let code; (code = text.charCodeAt(at++)) >= ZERO;) {
    number = number * base + (code >= LETTER_A ? code - LETTER_A + 10 : code - ZERO);
  }
  return number;
}
