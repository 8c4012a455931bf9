/** The lines of one record in dmidecode's text: writing them, and finding them again. */

import type { SmbiosVersion } from "../table/version.ts";
import type { Shown } from "./shown.ts";

export function line(label: string, value: string, depth: number = 1): string {
  return `${depth === 1 ? "\t" : "\t".repeat(depth)}${label}: ${value}`;
}

export function item(text: string): string {
  return `\t\t${text}`;
}

export function linesOf(label: string, shown: Shown, depth: number = 1): string[] {
  if (shown === null) return [];
  if (typeof shown === "string") return [line(label, shown, depth)];
  const head = shown.value === undefined ? `\t${label}:` : line(label, shown.value);
  return [head].concat(shown.items.map(item));
}

export interface SavedLine {
  /** The line as it stands, with its tabs. */
  readonly indented: string;
  /** 0 for a title, 1 for an ordinary line, 2 for an item or a sub-line. */
  readonly depth: number;
  /** The whole line, trimmed. */
  readonly text: string;
  /** What stands before and after the first colon, trimmed. */
  readonly label: string;
  readonly value: string;
  /** What `scanFields` last worked out for it. All copies of a line share this. */
  readonly memo: { plan: unknown; owner: unknown; value: unknown };
  /** Set by `take`, `takeValue` and `readFrom`. A line that stays false is reported. */
  understood: boolean;
}

/** Gives `value` back, and counts the lines that it came from as understood unless it is undefined. */
export function readFrom<V>(lines: readonly SavedLine[], value: V): V {
  for (let i = 0; i < lines.length; i++) lines[i]!.understood = value !== undefined;
  return value;
}

const NO_LINES: readonly SavedLine[] = [];

/** A record's saved lines, in 3.7's wording. Whatever no field takes was not understood. */
export class SavedLines {
  readonly all: readonly SavedLine[];
  /** The record's length, where the text gives it. */
  readonly length: number | null;
  /** The table's version, where the text gives it. */
  readonly version: SmbiosVersion | null;

  constructor(
    all: readonly SavedLine[],
    length: number | null,
    version: SmbiosVersion | null = null,
  ) {
    this.all = all;
    this.length = length;
    this.version = version;
  }

  /** From lines indented with tabs, the title first. */
  static from(
    lines: readonly string[],
    length: number | null,
    version: SmbiosVersion | null = null,
  ): SavedLines {
    return new SavedLines(lines.map(splitLine), length, version);
  }

  /** The first line with that label, taken or not. */
  find(label: string | RegExp, depth: number = 1): SavedLine | undefined {
    return this.all[this.#indexOf(label, depth, 0)];
  }

  /** The first line with that label that nothing has taken yet. */
  take(label: string | RegExp, depth: number = 1): SavedLine | undefined {
    let at = this.#indexOf(label, depth, 0);
    while (this.all[at]?.understood) at = this.#indexOf(label, depth, at + 1);
    const line = this.all[at];
    if (line) line.understood = true;
    return line;
  }

  /** The number of lines when there is none from that place on. */
  #indexOf(label: string | RegExp, depth: number, from: number): number {
    while (from < this.all.length && !matches(this.all[from]!, label, depth)) from++;
    return from;
  }

  /**
   * Takes the next line with that label and parses its value. The line, and its items if `parse` asks
   * for them, count as understood unless `parse` gives undefined. Undefined too without such a line.
   */
  takeValue<V>(
    label: string | RegExp,
    parse: (value: string, items: () => readonly string[]) => V | undefined,
    depth: number = 1,
  ): V | undefined {
    const line = this.take(label, depth);
    if (!line) return undefined;
    let items: readonly SavedLine[] = NO_LINES;
    const value = parse(line.value, () => (items = this.under(line)).map(({ text }) => text));
    line.understood = value !== undefined;
    return readFrom(items, value);
  }

  /** The deeper lines that follow one. */
  under(parent: SavedLine): SavedLine[] {
    const first = this.all.indexOf(parent) + 1;
    let stop = first;
    while (stop < this.all.length && this.all[stop]!.depth > parent.depth) stop++;
    return this.all.slice(first, stop);
  }

  /** One run of lines for each line with that label, up to the next such line. */
  split(label: string | RegExp, depth: number = 1): SavedLines[] {
    const starts = this.all.flatMap((line, i) => matches(line, label, depth) ? [i] : []);
    return starts.map((start, i) =>
      new SavedLines(this.all.slice(start, starts[i + 1]), null, this.version)
    );
  }
}

/** The same line for another record, which has not understood it yet. */
export function freshCopy({ indented, depth, text, label, value, memo }: SavedLine): SavedLine {
  return { indented, depth, text, label, value, memo, understood: false };
}

export function splitLine(indented: string): SavedLine {
  const text = indented.trim();
  const colon = text.indexOf(":");
  let depth = 0;
  while (indented[depth] === "\t") depth++;
  return {
    indented,
    depth,
    text,
    label: colon < 0 ? text : text.slice(0, colon),
    value: colon < 0 ? "" : text.slice(colon + 1).trim(),
    memo: { plan: null, owner: undefined, value: undefined },
    understood: false,
  };
}

function matches(line: SavedLine, label: string | RegExp, depth: number): boolean {
  return line.depth === depth &&
    (typeof label === "string" ? line.label === label : label.test(line.label));
}
