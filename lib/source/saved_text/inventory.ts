/** The inventory of saved text. A record is opened when its type is first asked for. */

import type { EnumValue } from "../../../query/types.ts";
import { type Fields, isStored, valueOf } from "../../codec/field.ts";
import type { Warning } from "../../errors.ts";
import { joined } from "../../table/bytes.ts";
import { DmiType } from "../../table/dmi_type.ts";
import { Structure, type TableContext } from "../../table/structure.ts";
import { Table } from "../../table/table.ts";
import { ASSUMED_VERSION, type SmbiosVersion } from "../../table/version.ts";
import type { Entry, Inventory, Need } from "../inventory.ts";
import { layoutOf } from "../layouts.ts";
import { type Coverage, coverageOf } from "./coverage.ts";
import { isHexBlock, readHexBlock } from "./hex_block.ts";
import { mergeRuns } from "./merge.ts";
import { isUuidSwapped, UUID } from "./old_values.ts";
import type { Block, Run } from "./run.ts";
import type { SavedFile } from "./saved_file.ts";
import { SavedRecord } from "./saved_record.ts";
import type { SplitText } from "./splitter.ts";
import { UnreadLines } from "./unread.ts";

export class SavedTextInventory implements Inventory {
  readonly source: string;
  readonly preamble: readonly string[];
  readonly version: SmbiosVersion | null;
  readonly complete: boolean;

  readonly #split: SplitText;
  readonly #coverage: ReadonlyMap<Run, Coverage>;
  /** The run that tells most about the table's extent. */
  readonly #main: Run;
  readonly #blocks: readonly Block[];
  /** The records that have been opened, by position. */
  readonly #entries: (Entry | undefined)[];
  readonly #lists = new Map<number | "all", readonly Entry[]>();
  #typesHeld: ReadonlySet<number> | undefined;
  #isQuiet: boolean | undefined;
  #table: Table | null | undefined;
  #context: TableContext | undefined;
  #warnings: readonly Warning[] | undefined;

  /** `runs` are those that hold records: at least one. */
  constructor(split: SplitText, runs: readonly Run[], source: string) {
    this.source = source;
    this.preamble = [`Reading SMBIOS/DMI data from file ${source}.`];
    this.#split = split;
    this.#coverage = new Map(runs.map((run) => [run, coverageOf(run, split.complaints)]));
    const whole = runs.find((run) => this.#coverage.get(run)!.gap === null);
    this.#main = whole ?? runs[0]!;
    this.version = this.#main.version ?? runs.find((run) => run.version)?.version ?? null;
    this.complete = this.#coverage.get(this.#main)!.complete;
    const blocks = mergeRuns(runs, whole);
    this.#blocks = blocks.some(isBareHeader) ? blocks.filter((it) => !isBareHeader(it)) : blocks;
    split.file.limitRecordLines(this.#blocks);
    this.#entries = new Array(this.#blocks.length);
  }

  get savedText(): SavedFile {
    return this.#split.file;
  }

  get table(): Table | null {
    if (this.#table === undefined) this.#table = this.#rebuildTable();
    return this.#table;
  }

  get warnings(): readonly Warning[] {
    if (!this.#warnings) this.entries();
    return this.#warnings ??= this.warningsSoFar();
  }

  warningsSoFar(): readonly Warning[] {
    const main = this.#coverage.get(this.#main)!;
    const coverages = main.gap === null ? [main] : [...this.#coverage.values()];
    const warnings: Warning[] = [];
    for (const coverage of coverages) warnings.push(...coverage.warnings);
    const unread = new UnreadLines();
    unread.addAll(this.#split.unread);
    for (let i = 0; i < this.#blocks.length; i++) {
      const block = this.#blocks[i]!;
      // These may hide the loss of other records, so they are checked whatever was read.
      const isSuspect = block.ending === "mid-line" || block.hasGap;
      const entry = isSuspect ? this.#entry(i) : this.#entries[i];
      if (entry === undefined || !(entry instanceof SavedRecord)) continue;
      entry.reportUnread(unread);
      const { cutLine } = entry;
      if (cutLine !== null) {
        const message = `line ${cutLine} has no end, so it may be cut off and is left out`;
        warnings.push({ code: "cut-line", message });
      }
      if (block.type === DmiType.system) warnings.push(...uuidWarnings(block));
    }
    if (warnings.length === 0) return unread.warnings(this.#split.file);
    const codes = new Set<string>();
    const firstOfEach = warnings.filter(({ code }) => !codes.has(code) && codes.add(code));
    return [...firstOfEach, ...unread.warnings(this.#split.file)];
  }

  entries(): readonly Entry[] {
    return this.#list("all", () => this.#blocks.map((_, i) => this.#entry(i)));
  }

  entriesOf(type: number): readonly Entry[] {
    return this.#list(type, () => {
      const entries: Entry[] = [];
      for (let i = 0; i < this.#blocks.length; i++) {
        if (this.#blocks[i]!.type === type) entries.push(this.#entry(i));
      }
      return entries;
    });
  }

  unavailableReason(what: Need): string | null {
    if (what === "version") {
      return this.version ? null : "the saved text has no line that gives the SMBIOS version; " +
        "save the output of dmidecode from its first line, and without -q";
    }
    if (what === "handles") {
      this.#isQuiet ??= this.#blocks.some(isQuiet);
      return !this.#isQuiet ? null : "the saved text has records without a Handle line; " +
        "save the output of dmidecode without -q";
    }
    const { gap } = this.#coverage.get(this.#main)!;
    if (gap === null || what === "all") return gap;
    return this.#types().has(what) ? null : `there is no record of type ${what}, but ${gap}`;
  }

  #types(): ReadonlySet<number> {
    return this.#typesHeld ??= new Set(this.#blocks.map(({ type }) => type));
  }

  #list(key: number | "all", make: () => Entry[]): readonly Entry[] {
    if (!this.#lists.has(key)) this.#lists.set(key, make());
    return this.#lists.get(key)!;
  }

  #isCutIn(block: Block): boolean {
    return block === block.run.blocks.at(-1) && this.#coverage.get(block.run)!.isCut;
  }

  #entry(i: number): Entry {
    // Rebuilding the table fills in every entry.
    return this.table ? this.#entries[i]! : this.#entries[i] ??= this.#open(i);
  }

  #open(i: number): Entry {
    const block = this.#blocks[i]!;
    const hex = isHexBlock(block) && readHexBlock(block);
    if (!hex) return new SavedRecord(block, this.#isCutIn(block));
    return new Structure(this.#context ??= this.#makeContext(), hex.bytes, 0, hex.bytes.length);
  }

  #rebuildTable(): Table | null {
    if (!this.#blocks.every(isHexBlock)) return null;
    const parts: Uint8Array[] = [];
    for (const block of this.#blocks) {
      const hex = readHexBlock(block);
      if (!hex?.exact) return null;
      parts.push(hex.bytes);
    }
    const table = new Table(joined(parts), {
      version: this.version ?? undefined,
      quirks: this.#main.quirks,
    });
    // A table's walk stops at its end marker, where the text may go on.
    if (table.count === 0 || table.count !== parts.length) return null;
    table.structures().forEach((structure, i) => this.#entries[i] = structure);
    return table;
  }

  #makeContext(): TableContext {
    const valuesOf = (type: number, name: string): unknown[] =>
      this.entriesOf(type).map((entry) => valueOf(layoutOf(entry)!.fields(), name, entry));
    let stated: TableContext["stated"];
    return {
      version: this.version ?? ASSUMED_VERSION,
      quirks: this.#main.quirks,
      structuresOf: (type) => this.entriesOf(type).filter((entry) => entry instanceof Structure),
      get stated(): TableContext["stated"] {
        return stated ??= {
          manufacturer: valuesOf(DmiType.system, "manufacturer").at(-1) as string | null ?? null,
          product: valuesOf(DmiType.system, "product").at(-1) as string | null ?? null,
          processorFamilies: (valuesOf(DmiType.processor, "family") as (EnumValue | null)[])
            .flatMap((family) => family?.code ?? []),
        };
      },
    };
  }
}

/** A header after which the text stops, as `grep -A` leaves them, tells nothing of its record. */
function isBareHeader(block: Block): boolean {
  if (block.ending === "blank" || block.text !== "") return false;
  return block.ending === "elision" || block === block.run.blocks.at(-1);
}

/** Whether a record is from `-q`, which hides links too, and has not merely lost its Handle line. */
function isQuiet(block: Block): boolean {
  if (block.handle !== null) return false;
  if (!block.run.hasHandles) return true;
  const fields = new SavedRecord(block).layout?.fields() ?? {};
  return hasLinks(fields) && !/Handles?:/.test(block.text);
}

function hasLinks(fields: Fields): boolean {
  return Object.values(fields).filter(isStored).some(({ codec: { linksTo, entries } }) =>
    linksTo !== undefined || entries !== undefined && hasLinks(entries.fields)
  );
}

function uuidWarnings(block: Block): Warning[] {
  const swapped = isUuidSwapped(block);
  if (swapped === false || !UUID.test(block.text)) return [];
  const message = swapped
    ? "this old dmidecode printed the system's UUID in the wrong byte order; it is put right"
    : "the system's UUID is left out: this old dmidecode may have printed it in the wrong byte " +
      "order, and the text lacks the SMBIOS version that would tell";
  return [{ code: "uuid-order", message }];
}
