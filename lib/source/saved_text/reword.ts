/** Turns one record's saved lines into those that dmidecode 3.7 would have printed. */

import { copyOf, TextCache } from "../../codec/cache.ts";
import type { Layout } from "../../codec/layout.ts";
import { freshCopy, type SavedLine, splitLine } from "../../codec/lines.ts";
import { currentWording } from "../../structures/wordings.ts";
import { DmiType } from "../../table/dmi_type.ts";
import { beforeLastList, isFinished } from "./cut_off.ts";
import { type Mend, mendOf } from "./old_values.ts";
import type { Block } from "./run.ts";

export interface Reworded {
  readonly lines: readonly SavedLine[];
  /** For each line, the index of the saved line that it came from. */
  readonly origins: readonly number[];
  /** The labels of the lines whose misprinted value was replaced with `Unknown`. */
  readonly madeUnknown: readonly (string | undefined)[];
  /** Lines at the end are left out, because the text may be cut off in them. */
  readonly isShortened: boolean;
}

/** The lines that a saved line becomes, whatever record of its type it stands in. Most become one. */
interface CurrentLines {
  readonly line: SavedLine;
  readonly mend: Mend | undefined;
  readonly rest: CurrentLines | null;
}

/** A saved line that was seen before. */
interface KnownLine {
  readonly saved: string;
  readonly current: CurrentLines | null;
  /** The line that followed it last time. Comparing with that is quicker than looking a line up. */
  next: KnownLine | undefined;
}

/** By type. */
const knownLines: TextCache<KnownLine>[] = [];

/** `isCut` tells that the record went on after its last saved line. */
export function reword(block: Block, layout: Layout | null, isCut: boolean): Reworded {
  const { type, text } = block;
  const repair = REPAIRS[type];
  const lines: SavedLine[] = [];
  const origins: number[] = [];
  const madeUnknown: string[] = [];
  let known: KnownLine | undefined;
  let count = 0;
  // A fleet spends much of its time here, and `split` and `for … of` are far slower.
  for (let start = 0, stop; text !== "" && start <= text.length; start = stop + 1, count++) {
    known = lineAt(type, text, start, known);
    stop = start + known.saved.length;
    const repaired = repair?.(known.saved, text.slice(stop + 1));
    const first = repaired ? currentLines(type, repaired) : known.current;
    for (let current = first; current; current = current.rest) {
      const { line, mend } = current;
      const value = mend ? mend(line.value, block) : line.value;
      if (value === null) continue;
      const isMended = value !== line.value;
      if (isMended && value === "Unknown") madeUnknown.push(line.label);
      lines.push(isMended ? splitLine(`\t${line.label}: ${value}`) : freshCopy(line));
      origins.push(count);
    }
  }

  let kept = lines.length;
  const lastLine = block.ending === "mid-line" ? origins.indexOf(count - 1) : -1;
  const isDoubtful = lastLine >= 0 && !isFinished(lines.at(-1)!, layout);
  if (isDoubtful) kept = lastLine;
  const endsInItem = isDoubtful && lines[kept]!.depth > 1;
  if (isCut || endsInItem) kept = beforeLastList(lines.slice(0, kept));
  const isShortened = kept < lines.length;
  if (isShortened) lines.length = origins.length = kept;
  return { lines, origins, madeUnknown, isShortened };
}

/** The line that starts at that offset of a record's text. */
function lineAt(type: number, text: string, start: number, previous?: KnownLine): KnownLine {
  const expected = previous?.next;
  if (expected && isLineAt(text, start, expected.saved)) return expected;
  const feed = text.indexOf("\n", start);
  const saved = text.slice(start, feed < 0 ? text.length : feed);
  const cache = knownLines[type] ??= new TextCache();
  let known = cache.get(saved);
  if (!known) {
    const copy = copyOf(saved);
    known = { saved: copy, current: currentLines(type, [copy]), next: undefined };
    if (!cache.add(copy, known)) return known;
  }
  if (previous) previous.next = known;
  return known;
}

function isLineAt(text: string, start: number, line: string): boolean {
  const stop = start + line.length;
  const endsThere = stop < text.length ? text[stop] === "\n" : stop === text.length;
  return endsThere && text.slice(start, stop) === line;
}

function currentLines(type: number, saved: readonly string[]): CurrentLines | null {
  return saved.flatMap((line) => currentWording(type, line)).map(splitLine)
    .reduceRight<CurrentLines | null>(
      (rest, line) => ({ line, mend: mendOf(type, line), rest }),
      null,
    );
}

/** Gives the lines that a damaged line stands for, or null for a sound one. `rest` follows it. */
type Repair = (line: string, rest: string) => string[] | null;

const TPM_LINE = /^\t(Specification Version|Firmware Revision|Description):.{0,512}$/;
const LATER_TPM_LABEL = /\s(?=(?:Firmware Revision|Description|Characteristics):)/;

const REPAIRS: Readonly<Record<number, Repair>> = {
  // 3.1 and 3.2 forget up to three line feeds in a row.
  [DmiType.tpmDevice]: (line) =>
    TPM_LINE.test(line) ? line.slice(1).split(LATER_TPM_LABEL).map((part) => `\t${part}`) : null,
  // The anonymiser of hw-probe takes this heading for the value of the line before it.
  [DmiType.baseboard]: (line, rest) =>
    rest.startsWith("\t\tBoard ") && /^\t([\dA-F]{32}|\.\.\.)\s*$/.test(line)
      ? ["\tFeatures:"]
      : null,
};
