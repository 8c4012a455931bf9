/** A record that is known by its lines. They are read when something is first asked of them. */

import type { Value } from "../../../query/types.ts";
import type { Stated } from "../../codec/field.ts";
import type { Layout } from "../../codec/layout.ts";
import { SavedLines } from "../../codec/lines.ts";
import { scanFields } from "../../codec/scan.ts";
import { currentWording } from "../../structures/wordings.ts";
import type { StatedRecord } from "../inventory.ts";
import { FIRST_OEM_TYPE, layoutsOfType } from "../layouts.ts";
import { beforeLastList, isFinished } from "./cut_off.ts";
import { withoutLateFlags } from "./old_flags.ts";
import { isTrusted, withRightValue } from "./old_values.ts";
import type { Block } from "./run.ts";
import { hasTitle } from "./titles.ts";
import type { Unread } from "./unread.ts";

/** A record of 255 bytes has fewer, and looking a label up takes time in step with their number. */
const MAX_SCANNED_LINES = 512;
/** What anonymisers leave in the place of a value. */
const WITHHELD = /^(--|\.\.\.|(?=.*x)[x-]{8,}|[*-]{3,}|\[?removed\]?|[<[]?redacted[\]>]?)$/i;

const BASEBOARD = 2;
const TPM_DEVICE = 43;

interface Reworded {
  readonly lines: string[];
  /** For each line, the index of the saved line that it came from. */
  readonly origins: number[];
  /** The index of the first saved line that is left out for being cut off. */
  readonly cutAt: number | null;
}

export class SavedRecord implements StatedRecord {
  readonly type: number;
  readonly handle: number | null;
  readonly length: number | null;
  readonly #block: Block;
  /** The text is known to have gone on after this record's last line. */
  readonly #isCut: boolean;
  #layout: Layout | null | undefined;
  #reworded: Reworded | undefined;
  #values: Stated | null | undefined;

  constructor(block: Block, isCut: boolean = false) {
    this.type = block.type;
    this.handle = block.handle;
    this.length = block.length;
    this.#block = block;
    this.#isCut = block.ending === "elision" || isCut && block.ending !== "blank";
  }

  get layout(): Layout | null {
    if (this.#layout !== undefined) return this.#layout;
    const layouts = layoutsOfType(this.type);
    if (this.type < FIRST_OEM_TYPE) return this.#layout = layouts[0] ?? null;
    const [title = ""] = currentWording(this.type, this.#block.text.split("\n", 1)[0]!.trimEnd());
    return this.#layout = layouts.find((layout) => hasTitle(layout, title)) ?? null;
  }

  get lines(): readonly string[] {
    return (this.#reworded ??= this.#reword()).lines;
  }

  /** The number of the line in which the file stops, if that line is not believed. */
  get cutLine(): number | null {
    const { ending, numbers } = this.#block;
    return ending === "mid-line" && this.#reword().cutAt !== null ? numbers.at(-1)! : null;
  }

  stated(name: string): Value | undefined {
    const value = (this.#values ??= this.#scan(this.lines).values)?.stated(name);
    if (value === undefined) return undefined;
    const field = this.layout!.fields()[name]!;
    if (value === null && "label" in field && this.#isMasked(field.label)) return undefined;
    return withoutLateFlags(value, field, this.#block);
  }

  /** False for another command's output that happens to have one of dmidecode's titles. */
  tellsAnything(): boolean {
    return this.#scan(this.lines).saved.all.some((line) => line.depth > 0 && line.understood);
  }

  /** Keeps nothing, since most records of a large file are never asked about again. */
  reportUnread(unread: Unread): void {
    const { lines, origins } = this.#reword();
    const { saved } = this.#scan(lines);
    const { text, numbers } = this.#block;
    let texts: string[] | undefined;
    let reported = -1;
    lines.forEach((line, i) => {
      const { depth, understood, value = "" } = saved.all[i] ?? {};
      const isTitle = depth === 0 && this.layout && hasTitle(this.layout, line.trimEnd());
      const origin = origins[i]!;
      if (understood || isTitle || WITHHELD.test(value) || origin === reported) return;
      unread.add(numbers[reported = origin]!, (texts ??= text.split("\n"))[origin]!);
    });
  }

  /** The line reads `Unknown` only since it was mended, so the table may well hold a value. */
  #isMasked(label: string | undefined): boolean {
    const at = this.lines.indexOf(`\t${label}: Unknown`);
    if (at < 0) return false;
    return !this.#block.text.split("\n")[this.#reworded!.origins[at]!]!.includes("Unknown");
  }

  #scan(lines: readonly string[]): { saved: SavedLines; values: Stated | null } {
    const { layout } = this;
    const trusted = lines.slice(0, MAX_SCANNED_LINES)
      .map((line) => isTrusted(line, this.#block) ? line : "\t?");
    const saved = SavedLines.from(trusted, this.length, this.#block.run.version);
    return {
      saved,
      values: layout && (layout.scan?.(saved) ?? scanFields(layout.fields(), saved)),
    };
  }

  #reword(): Reworded {
    const block = this.#block;
    const saved = block.text === "" ? [] : block.text.split("\n");
    const lines: string[] = [];
    const origins: number[] = [];
    saved.forEach((line, i) => {
      for (const part of repaired(this.type, line, saved[i + 1])) {
        for (const worded of currentWording(this.type, part)) {
          const mended = withRightValue(worded, block);
          if (mended !== null) origins[lines.push(mended) - 1] = i;
        }
      }
    });

    let kept = lines.length;
    const lastLine = block.ending === "mid-line" ? origins.indexOf(saved.length - 1) : -1;
    const isDoubtful = lastLine >= 0 && !isFinished(lines.at(-1)!, this.layout);
    if (isDoubtful) kept = lastLine;
    const endsInItem = isDoubtful && lines[kept]!.startsWith("\t\t");
    if (this.#isCut || endsInItem) kept = beforeLastList(lines.slice(0, kept));
    const cutAt = origins[kept] ?? null;
    lines.length = origins.length = kept;
    return { lines, origins, cutAt };
  }
}

/** Mends what went wrong with the breaks between lines. */
function repaired(type: number, line: string, next: string | undefined): string[] {
  // 3.1 and 3.2 forget two line feeds.
  const fused = type === TPM_DEVICE && line.length < 0x200 &&
    (/^(\tSpecification Version: [\d.]+)\s+(Firmware Revision:.*)$/.exec(line) ??
      /^(\tDescription:.*)\s(Characteristics:)\s*$/.exec(line));
  if (fused) return [fused[1]!, `\t${fused[2]}`];
  // The anonymiser of hw-probe takes this heading for the value of the line before it.
  const isFeatures = type === BASEBOARD && /^\t([\dA-F]{32}|\.\.\.)\s*$/.test(line) &&
    next?.startsWith("\t\tBoard ");
  return [isFeatures ? "\tFeatures:" : line];
}
