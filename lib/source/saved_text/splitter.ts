/** Finds the runs of dmidecode in a file, and the records in each, among whatever else it holds. */

import { DmiType } from "../../table/dmi_type.ts";
import { tooManyRecords } from "../../table/table.ts";
import { MAX_RECORDS } from "../../table/walk.ts";
import { type Ending, LABELLED, Outline } from "./outline.ts";
import { plainRecordAt } from "./plain_record.ts";
import {
  complaintStart,
  isFailure,
  leadingPreamble,
  type Preamble,
  preambleOf,
} from "./remarks.ts";
import { type Block, Run } from "./run.ts";
import type { SavedFile } from "./saved_file.ts";
import { SavedRecord } from "./saved_record.ts";
import { type LineReader, readLines, type SourceLine } from "./source_lines.ts";
import { hasOnlyTitle, isLaterTitle, typeOfText, typeOfTitle } from "./titles.ts";
import { UnreadLines } from "./unread.ts";

export interface SplitText {
  readonly file: SavedFile;
  readonly runs: readonly Run[];
  /** dmidecode's own complaints. Standard error keeps no order with the records. */
  readonly complaints: readonly SourceLine[];
  /** The first line that tells why dmidecode could not read a table. */
  readonly failure: SourceLine | null;
  /** Lines among the records that belong to none. */
  readonly unread: UnreadLines;
}

const HEADER = /^Handle 0x([\dA-F]{1,4}), DMI type (\d{1,3}), (\d{1,3}) bytes(\.?)$/i;
/** Until 2.6 a header took two lines. */
const HANDLE_LINE = /^Handle 0x([\dA-F]{1,4})$/i;
const TYPE_LINE = /^DMI type (\d{1,3}), (\d{1,3}) bytes\.?$/;
/** A build for macOS prints a record's bytes between its header and its title. */
const HEX_ROW = /^[\dA-F]{4}:( [\dA-F]{2}\b| ?[\dA-F]?$)/i;

const PROMPT = /^(\S{0,80}|\[[^\]]{0,80}\]|PS [^>]{0,200})[$#>%]( |$)/;
const COMMAND = /(^|[\s/\\])dmi(decode|q)(\.exe)?(\s|$)/;
/** What `grep -A` and people put in the place of lines that they leave out. */
const ELISION = /^(--|\.{3,}|…|[[<(](\.{3}|…|snip)[\]>)])$/i;
/** 2.2 prints these two lines of a chassis without their indentation. */
const UNINDENTED = /^(Heigth|Number Of Power Cords): /;

const MAX_COMPLAINTS = 256;
const MAX_LEADING_LINES = 64;

type Header = Pick<Block, "type" | "handle" | "length" | "at">;

/** The record whose lines are being gathered. */
interface Draft {
  readonly header: Header;
  readonly outline: Outline;
  /** The header has blanks at its end, so those of the other lines are not the firmware's. */
  readonly padded: boolean;
  hasHexRows: boolean;
}

export function splitText(file: SavedFile): SplitText {
  const splitter = new Splitter(file);
  readLines(file.text, splitter);
  splitter.close();
  return splitter;
}

class Splitter implements SplitText, LineReader {
  readonly file: SavedFile;
  readonly runs: Run[] = [];
  readonly complaints: SourceLine[] = [];
  readonly unread = new UnreadLines();
  failure: SourceLine | null = null;

  #run: Run;
  #recordCount = 0;
  /** The handles of the run's System Information records. */
  #systems = new Set<number | null>();
  #draft: Draft | null = null;
  /** The first line of what may be a header of two lines. */
  #handleLine: SourceLine | null = null;
  /** A line within a record that is not its own. The next line tells if the record goes on. */
  #foreignLine: SourceLine | null = null;
  /** Lines since the last record that look like a record's. They count only if another follows. */
  #strayLines = new UnreadLines();
  /** The latest paragraph of other text, until the run has a record. */
  #paragraph: SourceLine[] = [];
  #isInParagraph = false;
  /** The column in which the latest record starts. */
  #column = 0;

  constructor(file: SavedFile) {
    this.file = file;
    this.runs.push(this.#run = new Run(file));
  }

  takeRecords(at: number): number {
    const leading = at === 0 && leadingPreamble(this.file.text);
    if (leading) {
      this.#run.learn(leading[0]);
      at = leading[1];
    }
    for (let block; (block = plainRecordAt(this.#run, at));) {
      if (hasOnlyTitle(block.type) && block.text.includes("\n")) break;
      this.#handleLine = null;
      this.#beginRecord(0);
      this.#add(block);
      at = block.end;
    }
    return at;
  }

  takeLine(line: SourceLine): void {
    const text = line.text.trimEnd();
    if (text === "") {
      this.#isInParagraph = false;
      if (this.#foreignLine) this.close();
      const draft = this.#draft;
      if (draft && !(draft.hasHexRows && draft.outline.isEmpty)) draft.outline.addBlank(line);
    } else if (complaintStart(text) === 0) {
      const isHarmless = !/^Wrong|Stop\.$/.test(text);
      if (!isHarmless && this.complaints.length < MAX_COMPLAINTS) this.complaints.push(line);
    } else if (!this.#takeHeader(line, text) && !this.#takeBody(line, text)) {
      this.#takeOther(line, text);
    }
  }

  /** Ends the record whose lines are being gathered, if there is one. */
  close(ending?: Ending): void {
    const draft = this.#draft;
    this.#draft = this.#foreignLine = null;
    if (!draft) return;
    const { header: { handle, length, at }, outline } = draft;
    const { hasGap } = outline;
    ending ??= outline.ending;
    const { text, offsets: textAt } = outline.finish(draft.padded);
    if (text.trim() === "<TRUNCATED>") {
      this.#run.truncatedAt ??= at;
      return;
    }
    const type = handle === null ? typeOfText(draft.header.type, text) : draft.header.type;
    const block = { run: this.#run, type, handle, length, at, text, textAt, ending, hasGap };
    // A title alone may be another command's, unless it continues the output of `-q`.
    const isDoubtful = handle === null && this.#run.blocks.at(-1)?.handle !== null;
    if (!isDoubtful || new SavedRecord(block).hasUnderstoodLine()) this.#add(block);
  }

  #add(block: Block): void {
    if (this.#startsAnotherRun(block)) this.#startRun();
    const run = this.#run;
    if (run.blocks.length === 0) run.leadingLines = this.#paragraph;
    if (block.type === DmiType.system) this.#systems.add(block.handle);
    run.add(block);
  }

  #takeHeader(line: SourceLine, text: string): boolean {
    const handleLine = this.#handleLine;
    this.#handleLine = null;
    if (!handleLine && text[0] !== "H" && text[0] !== "h") return false;
    if (HANDLE_LINE.test(text)) {
      this.#handleLine = line;
      return true;
    }
    const parts = handleLine && TYPE_LINE.exec(text);
    const [handle, type, length, stop] = parts
      ? [HANDLE_LINE.exec(handleLine.text.trimEnd())![1], parts[1], parts[2]]
      : HEADER.exec(text)?.slice(1) ?? [];
    if (handle === undefined || Number(type) > 0xff || Number(length) > 0xff) return false;
    this.#open(line, {
      type: Number(type),
      handle: parseInt(handle, 16),
      length: Number(length),
      at: parts ? handleLine.at : line.at,
    });
    if (parts || stop) this.#run.releases.noLaterThan(parts ? "2.6" : "2.8");
    return true;
  }

  #takeBody(line: SourceLine, text: string): boolean {
    if (!this.#draft) return false;
    const { header: { type, handle }, outline } = this.#draft;
    if (outline.isEmpty && HEX_ROW.test(text)) return this.#draft.hasHexRows = true;
    const isTitle = outline.isEmpty && /^\w[^:$#]{2,80}$/.test(text) && !preambleOf(text);
    const hasHeader = handle !== null && !outline.afterBlank;
    if (isTitle || isLaterTitle(type, text, hasHeader)) {
      outline.addTitle(line, type !== DmiType.powerControls);
      return true;
    }
    if (hasOnlyTitle(type) && outline.hasTitle) return false;
    const atEdge = line.indent <= this.#column;
    if ((atEdge || outline.afterBlank) && typeOfTitle(text) !== null) return false;
    if (atEdge && (preambleOf(text) || PROMPT.test(text) || ELISION.test(text))) return false;
    const accepted = outline.accepts(line);
    if (!accepted && (outline.afterBlank || !UNINDENTED.test(text))) return false;
    for (const lost of this.#foreignLine ? [outline.takeWrapped(), this.#foreignLine] : []) {
      if (lost) this.unread.add(lost.at, lost.text);
    }
    this.#foreignLine = null;
    if (accepted) outline.add(line);
    else outline.addOrdinary(line);
    return true;
  }

  #takeOther(line: SourceLine, text: string): void {
    const preamble = preambleOf(text);
    if (preamble) return this.#takePreamble(preamble);
    const type = typeOfTitle(text);
    if (type !== null) {
      this.#open(line, { type, handle: null, length: null, at: line.at }).outline.addTitle(line);
    } else if (ELISION.test(text)) {
      this.close(this.#draft?.outline.afterBlank ? "blank" : "elision");
      this.#isInParagraph = false;
    } else if (PROMPT.test(text) || COMMAND.test(text)) {
      this.close();
      if (this.#run.blocks.length === 0) this.#paragraph = [];
      if (COMMAND.test(text) && this.#run.blocks.length > 0) this.#startRun();
    } else if (this.#draft && !this.#draft.outline.afterBlank && !this.#foreignLine) {
      this.#foreignLine = line;
    } else {
      this.close();
      const isLikeRecord = line.indent > this.#column && LABELLED.test(text) ||
        /Handle 0x/.test(text);
      if (isLikeRecord) this.#strayLines.add(line.at, text);
      if (this.#run.blocks.length === 0) this.#addToParagraph(line);
    }
    if (isFailure(text)) this.failure ??= line;
  }

  #addToParagraph(line: SourceLine): void {
    if (!this.#isInParagraph) this.#paragraph = [];
    this.#isInParagraph = true;
    if (this.#paragraph.length < MAX_LEADING_LINES) this.#paragraph.push(line);
  }

  #takePreamble(preamble: Preamble): void {
    this.close();
    const run = this.#run;
    if (run.blocks.length > 0 || run.knows(preamble) || preamble.release !== undefined) {
      this.#startRun();
    }
    this.#run.learn(preamble);
  }

  #open(line: SourceLine, header: Header): Draft {
    this.#beginRecord(line.indent);
    const padded = line.text !== line.text.trimEnd();
    return this.#draft = { header, padded, outline: new Outline(line.indent), hasHexRows: false };
  }

  /** Ends the record before, and counts the lines between the two as unread. */
  #beginRecord(column: number): void {
    if (++this.#recordCount > MAX_RECORDS) throw tooManyRecords();
    const foreign = this.#foreignLine;
    // dmidecode 1 prints rows of hex without indentation.
    if (foreign && LABELLED.test(foreign.text) && !this.#run.isBefore("2.0")) {
      this.#strayLines.add(foreign.at, foreign.text);
    }
    if (this.#draft) this.close();
    this.#column = column;
    if (this.#strayLines.isEmpty) return;
    if (this.#run.blocks.length > 0) this.unread.addAll(this.#strayLines);
    this.#strayLines = new UnreadLines();
  }

  /** Where no preamble parts two runs, the second shows by repeating what a table has once. */
  #startsAnotherRun(block: Block): boolean {
    const { blocks, preamble } = this.#run;
    const first = blocks[0];
    if (!first || blocks.length < (preamble.count ?? 0)) return false;
    const { type } = block;
    const followsEnd = blocks[blocks.length - 1]!.type === DmiType.endOfTable;
    if (followsEnd && block.handle === null) return true;
    if (type === DmiType.system && this.#systems.has(block.handle)) return true;
    if (type !== first.type || block.handle !== first.handle) return false;
    if (followsEnd) return true;
    // Without handles, equal records are common: caches, say.
    return block.text === first.text &&
      (block.handle === null ? type === DmiType.bios : !this.#run.hasPreamble);
  }

  #startRun(): void {
    if (this.#run.blocks.length === 0 && this.runs.length > 1) this.runs.pop();
    this.runs.push(this.#run = new Run(this.file));
    this.#systems = new Set();
    this.#strayLines = new UnreadLines();
    this.#paragraph = [];
  }
}
