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

/** One of the lines that a saved line becomes, whatever record of its type it stands in. */
interface CurrentLine {
  readonly line: SavedLine;
  readonly mend: Mend | undefined;
}

/** A saved line that was seen before. */
interface KnownLine {
  readonly saved: string;
  readonly current: readonly CurrentLine[];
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
    stop = text.indexOf("\n", start);
    if (stop < 0) stop = text.length;
    known = knownLine(type, text.slice(start, stop), known);
    const repaired = repair?.(known.saved, text.slice(stop + 1));
    const current = repaired?.flatMap((part) => knownLine(type, part).current) ?? known.current;
    for (let i = 0; i < current.length; i++) {
      const { line, mend } = current[i]!;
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

function knownLine(type: number, saved: string, previous?: KnownLine): KnownLine {
  if (previous?.next?.saved === saved) return previous.next;
  const cache = knownLines[type] ??= new TextCache();
  let known = cache.get(saved);
  if (!known) {
    const copy = copyOf(saved);
    const current = currentWording(type, copy).map(splitLine)
      .map((line) => ({ line, mend: mendOf(type, line) }));
    known = { saved: copy, current, next: undefined };
    if (!cache.add(copy, known)) return known;
  }
  if (previous) previous.next = known;
  return known;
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
