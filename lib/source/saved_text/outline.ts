/** Gathers one record's lines, and works out their depths from whatever indentation is left. */

import type { SourceLine } from "./source_lines.ts";

/**
 * How a record's text ends: after a blank line, at the end of a line, within one, or at a mark such as
 * `--` that stands for lines left out.
 */
export type Ending = "blank" | "line" | "mid-line" | "elision";

/** No record has nearly as many lines; the limit keeps memory in step with the input. */
const MAX_LINES = 2 ** 16;
/** Mail programs wrap lines at about this length. */
const WRAPPED_LENGTH = 60;
/** Beyond any line's start. `Infinity` would have V8 store every column as a fraction. */
const NO_COLUMN = 2 ** 30 - 1;

export const LABELLED = /^[A-Za-z0-9][^:]{0,60}:(\s|$)/;
const OPENS_LIST = /(:|: [1-9]\d{0,2})$/;
const LIST_OF_STRINGS = /^(Strings|Installable Languages):/;
// deno-lint-ignore no-control-regex
const CONTROL = /[\0-\x08\x0a-\x1f\x7f-\x9f]/g;

export class Outline {
  #titleColumn: number;
  /** The column of ordinary lines, once there is one. */
  #lineColumn = NO_COLUMN;
  readonly #lines: SourceLine[] = [];
  #blanks: SourceLine[] = [];
  /** The blank lines after every line of a double-spaced paste. */
  #spacing = 0;
  /** The paste has lost its indentation. */
  #flat = false;
  #inStrings = false;
  /** An ordinary line came after a blank one. */
  hasGap = false;

  constructor(titleColumn: number) {
    this.#titleColumn = titleColumn;
  }

  get isEmpty(): boolean {
    return this.#lines.length === 0;
  }

  get hasTitle(): boolean {
    return this.#lines[0]?.indent === this.#titleColumn;
  }

  get afterBlank(): boolean {
    return this.#blanks.length > this.#spacing;
  }

  get ending(): Ending {
    return this.afterBlank ? "blank" : this.#lines.at(-1)?.unfinished ? "mid-line" : "line";
  }

  addBlank(line: SourceLine): void {
    if (this.#blanks.length < 0x200) this.#blanks.push(line);
  }

  /** `setsColumn` is false for a title that dmidecode itself indents. */
  addTitle(line: SourceLine, setsColumn: boolean = true): void {
    if (this.isEmpty) this.#spacing = this.#blanks.length;
    if (this.isEmpty && setsColumn) this.#titleColumn = line.indent;
    this.#push({ ...line, indent: this.#titleColumn });
  }

  /** Whether a line is one of this record's, by where it starts. */
  accepts({ indent, text }: SourceLine): boolean {
    if (this.#lines.length >= MAX_LINES) return false;
    if (this.#flat) return !this.afterBlank;
    if (indent <= this.#titleColumn) {
      const followsTitle = this.#lineColumn === NO_COLUMN && !this.afterBlank;
      return followsTitle && indent === this.#titleColumn && /^[A-Z]/.test(text) &&
        LABELLED.test(text);
    }
    if (!this.afterBlank || this.#lineColumn === NO_COLUMN || indent === this.#lineColumn) {
      return true;
    }
    const last = this.#lines.at(-1)!;
    return indent === last.indent || indent > last.indent && OPENS_LIST.test(last.text.trimEnd());
  }

  add(line: SourceLine): void {
    if (this.#lineColumn === NO_COLUMN) {
      this.#flat = line.indent <= this.#titleColumn;
      this.#spacing = this.#blanks.length;
    }
    const indent = Math.max(line.indent, this.#titleColumn + 1);
    this.#lineColumn = Math.min(this.#lineColumn, indent);
    this.hasGap ||= this.afterBlank && indent === this.#lineColumn;
    this.#keepBlankItems(indent > this.#lineColumn);
    this.#push(indent === line.indent ? line : { ...line, indent });
  }

  /** Adds an ordinary line, wherever it starts. */
  addOrdinary(line: SourceLine): void {
    this.add({ ...line, indent: this.#lineColumn === NO_COLUMN ? line.indent : this.#lineColumn });
  }

  /** Takes back the last line, if it is so long that the next one may be its wrapped end. */
  takeWrapped(): SourceLine | undefined {
    const last = this.#lines.at(-1);
    const long = last && last.indent > this.#titleColumn && last.text.length >= WRAPPED_LENGTH;
    return long ? this.#lines.pop() : undefined;
  }

  /** The lines, indented with tabs, and the offset of each in the file. */
  finish(padded: boolean): { text: string; offsets: number[] } {
    this.#keepBlankItems(false);
    const nested = this.#lines.some(({ indent }) => indent > this.#lineColumn);
    let inList = false;
    const texts = this.#lines.map(({ indent, text }) => {
      const isItem = nested ? indent > this.#lineColumn : inList && !LABELLED.test(text);
      inList = isItem || OPENS_LIST.test(text.trimEnd());
      const tabs = indent <= this.#titleColumn ? "" : isItem ? "\t\t" : "\t";
      return tabs + (padded && text.trim() ? text.trimEnd() : text).replace(CONTROL, ".");
    });
    return { text: texts.join("\n"), offsets: this.#lines.map(({ at }) => at) };
  }

  /** A string of blanks is a blank line in a list: indented like an item, or with items after it. */
  #keepBlankItems(itemFollows: boolean): void {
    if (!this.#inStrings || this.#flat) return;
    const itemIndent = 2 * this.#lineColumn - this.#titleColumn;
    this.#blanks.forEach((blank, i) => {
      const isSpacing = i % (this.#spacing + 1) < this.#spacing;
      if (isSpacing || !itemFollows && blank.indent < itemIndent) return;
      const text = " ".repeat(Math.min(Math.max(blank.indent - itemIndent, 1), 0xff));
      this.#lines.push({ ...blank, indent: itemIndent, text });
    });
  }

  #push(line: SourceLine): void {
    this.#lines.push(line);
    if (this.#blanks.length > 0) this.#blanks = [];
    if (line.indent <= this.#lineColumn) this.#inStrings = LIST_OF_STRINGS.test(line.text);
  }
}
