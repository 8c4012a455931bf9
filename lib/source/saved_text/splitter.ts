/** Finds the runs of dmidecode in a file, and the records in each, among whatever else it holds. */

import { END_OF_TABLE } from "../../table/structure.ts";
import type { ReadOptions } from "../inventory.ts";
import { type Ending, LABELLED, Outline } from "./outline.ts";
import { complaintStart, isFailure, type Preamble, preambleOf } from "./remarks.ts";
import { type Block, Run } from "./run.ts";
import { SavedRecord } from "./saved_record.ts";
import { forEachLine, type SourceLine } from "./source_lines.ts";
import { isLaterTitle, typeOfText, typeOfTitle } from "./titles.ts";
import { Unread } from "./unread.ts";

export interface SplitText {
  readonly runs: readonly Run[];
  /** dmidecode's own complaints. Standard error keeps no order with the records. */
  readonly complaints: readonly SourceLine[];
  /** The first line that tells why dmidecode could not read a table. */
  readonly failure: SourceLine | null;
  /** Lines among the records that belong to none. */
  readonly unread: Unread;
}

const HEADER = /^Handle 0x([\dA-F]{1,4}), DMI type (\d{1,3}), (\d{1,3}) bytes(\.?)$/i;
/** Until 2.6 a header took two lines. */
const HANDLE_LINE = /^Handle 0x([\dA-F]{1,4})$/i;
const TYPE_LINE = /^DMI type (\d{1,3}), (\d{1,3}) bytes\.?$/;

const PROMPT = /^(\S{0,80}|\[[^\]]{0,80}\]|PS [^>]{0,200})[$#>%]( |$)/;
const COMMAND = /(^|[\s/\\])dmi(decode|q)(\.exe)?(\s|$)/;
/** What `grep -A` and people put in the place of lines that they leave out. */
const ELISION = /^(--|\.{3,}|…|[[<(](\.{3}|…|snip)[\]>)])$/i;
/** 2.2 prints these two lines of a chassis without their indentation. */
const UNINDENTED = /^(Heigth|Number Of Power Cords): /;

const SYSTEM = 1;
const POWER_CONTROLS = 25;
/** The types that have a title and nothing else. */
const MARKERS = [126, END_OF_TABLE];
const MAX_COMPLAINTS = 256;

interface Draft extends Pick<Block, "type" | "handle" | "length" | "line"> {
  readonly outline: Outline;
  /** The header has blanks at its end, so those of the other lines are not the firmware's. */
  readonly padded: boolean;
}

export function splitText(text: string, options: ReadOptions): SplitText {
  const splitter = new Splitter(options);
  forEachLine(text, (line) => splitter.take(line));
  splitter.close();
  return splitter;
}

class Splitter implements SplitText {
  readonly runs: Run[] = [];
  readonly complaints: SourceLine[] = [];
  readonly unread = new Unread();
  failure: SourceLine | null = null;

  readonly #options: ReadOptions;
  #run: Run;
  /** The handles of the run's type 1 records. */
  #systems = new Set<number | null>();
  #draft: Draft | null = null;
  #handleLine: SourceLine | null = null;
  /** A line within a record that is not its own. The next line tells if the record goes on. */
  #intruder: SourceLine | null = null;
  /** Lines since the last record that look like a record's. They count only if another follows. */
  #strays = new Unread();
  #column = 0;

  constructor(options: ReadOptions) {
    this.#options = options;
    this.runs.push(this.#run = new Run(options));
  }

  take(line: SourceLine): void {
    const text = line.text.trimEnd();
    if (text === "") {
      if (this.#intruder) this.close();
      this.#draft?.outline.addBlank(line);
    } else if (complaintStart(text) === 0) {
      const isHarmless = !/^Wrong|Stop\.$/.test(text);
      if (!isHarmless && this.complaints.length < MAX_COMPLAINTS) this.complaints.push(line);
    } else if (!this.#takeHeader(line, text) && !this.#takeBody(line, text)) {
      this.#takeOther(line, text);
    }
  }

  close(ending?: Ending): void {
    const draft = this.#draft;
    this.#draft = this.#intruder = null;
    if (!draft) return;
    const { handle, length, line, outline } = draft;
    ending ??= outline.ending;
    const { text, numbers } = outline.finish(draft.padded);
    if (text.trim() === "<TRUNCATED>") {
      this.#run.truncatedAt ??= line;
      return;
    }
    const type = handle === null ? typeOfText(draft.type, text) : draft.type;
    const block = { run: this.#run, type, handle, length, line, text, numbers, ending };
    const followsItsLike = this.#run.blocks.at(-1)?.handle === null;
    if (handle === null && !followsItsLike && !new SavedRecord(block).tellsAnything()) return;
    if (this.#startsOver(block)) this.#startRun();
    if (type === SYSTEM) this.#systems.add(handle);
    this.#run.add({ ...block, run: this.#run });
  }

  #takeHeader(line: SourceLine, text: string): boolean {
    const handleLine = this.#handleLine;
    this.#handleLine = null;
    if (HANDLE_LINE.test(text)) {
      this.#handleLine = line;
      return true;
    }
    const parts = handleLine && TYPE_LINE.exec(text);
    const [handle, type, length, stop] = parts
      ? [HANDLE_LINE.exec(handleLine.text.trimEnd())![1], parts[1], parts[2]]
      : HEADER.exec(text)?.slice(1) ?? [];
    if (handle === undefined || Number(type) > 0xff || Number(length) > 0xff) return false;
    const header = { type: Number(type), handle: parseInt(handle, 16), length: Number(length) };
    this.#open(line, header, parts ? handleLine.number : line.number);
    if (parts || stop) this.#run.noLaterThan(parts ? 206 : 208);
    return true;
  }

  #takeBody(line: SourceLine, text: string): boolean {
    if (!this.#draft) return false;
    const { type, handle, outline } = this.#draft;
    const isTitle = outline.isEmpty && /^\w[^:$#]{2,80}$/.test(text) && !preambleOf(text);
    const hasHeader = handle !== null && !outline.afterBlank;
    if (isTitle || isLaterTitle(type, text, hasHeader)) {
      outline.addTitle(line, type !== POWER_CONTROLS);
      return true;
    }
    if (MARKERS.includes(type) && outline.hasTitle) return false;
    const atEdge = line.indent <= this.#column;
    if ((atEdge || outline.afterBlank) && typeOfTitle(text) !== null) return false;
    if (atEdge && (preambleOf(text) || PROMPT.test(text) || ELISION.test(text))) return false;
    const accepted = outline.accepts(line);
    if (!accepted && (outline.afterBlank || !UNINDENTED.test(text))) return false;
    for (const lost of this.#intruder ? [outline.takeWrapped(), this.#intruder] : []) {
      if (lost) this.unread.add(lost.number, lost.text);
    }
    this.#intruder = null;
    if (accepted) outline.add(line);
    else outline.addOrdinary(line);
    return true;
  }

  #takeOther(line: SourceLine, text: string): void {
    const preamble = preambleOf(text);
    const type = preamble ? null : typeOfTitle(text);
    if (preamble) {
      this.#takePreamble(preamble);
    } else if (type !== null) {
      this.#open(line, { type, handle: null, length: null }, line.number);
      this.#draft!.outline.addTitle(line);
    } else if (ELISION.test(text)) {
      this.close(this.#draft?.outline.afterBlank ? "blank" : "elision");
    } else if (PROMPT.test(text) || COMMAND.test(text)) {
      this.close();
      if (COMMAND.test(text) && this.#run.blocks.length > 0) this.#startRun();
    } else if (this.#draft && !this.#draft.outline.afterBlank && !this.#intruder) {
      this.#intruder = line;
    } else {
      this.close();
      const looksOurs = line.indent > this.#column && LABELLED.test(text) || /Handle 0x/.test(text);
      if (looksOurs) this.#strays.add(line.number, text);
    }
    if (isFailure(text)) this.failure ??= line;
  }

  #takePreamble(preamble: Preamble): void {
    this.close();
    const run = this.#run;
    const isRepeated = Object.keys(preamble).some((key) => key in run.preamble);
    if (run.blocks.length > 0 || isRepeated || "release" in preamble) this.#startRun();
    Object.assign(this.#run.preamble, preamble);
  }

  #open(line: SourceLine, header: Pick<Block, "type" | "handle" | "length">, first: number): void {
    // dmidecode 1 prints rows of hex without indentation.
    const intruder = this.#run.isBefore(200) ? null : this.#intruder;
    if (intruder && LABELLED.test(intruder.text)) this.#strays.add(intruder.number, intruder.text);
    this.close();
    if (this.#run.blocks.length > 0) this.unread.addAll(this.#strays);
    this.#strays = new Unread();
    this.#column = line.indent;
    const padded = line.text !== line.text.trimEnd();
    this.#draft = { ...header, line: first, padded, outline: new Outline(line.indent) };
  }

  /** Where no preamble parts two runs, the second shows by repeating what a table has once. */
  #startsOver({ type, handle, text }: Block): boolean {
    const { blocks, preamble } = this.#run;
    const [first] = blocks;
    if (!first || blocks.length < (preamble.count ?? 0)) return false;
    const last = blocks.at(-1)!;
    if (last.type === END_OF_TABLE && handle === null) return true;
    if (type === SYSTEM && this.#systems.has(handle)) return true;
    if (type !== first.type || handle !== first.handle) return false;
    if (last.type === END_OF_TABLE) return true;
    // Without handles, equal records are common: caches, say.
    return text === first.text && (handle === null ? type === 0 : !this.#run.hasPreamble);
  }

  #startRun(): void {
    if (this.#run.blocks.length === 0 && this.runs.length > 1) this.runs.pop();
    this.runs.push(this.#run = new Run(this.#options));
    this.#systems = new Set();
    this.#strays = new Unread();
  }
}
