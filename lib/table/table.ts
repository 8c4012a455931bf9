import { InputError, type Warning } from "../errors.ts";
import type { EntryPoint } from "./entry_point.ts";
import { Structure, type TableContext } from "./structure.ts";
import { ASSUMED_VERSION, isAtLeast, repairVersion, type SmbiosVersion } from "./version.ts";
import { MAX_RECORDS, type Walk, walk } from "./walk.ts";

export const MAX_TABLE_BYTES = 16 * 2 ** 20;
/** With its strings. Many fields can name one string, so a huge one multiplies in the output. */
const MAX_RECORD_BYTES = 2 ** 20;

export interface TableOptions {
  readonly entryPoint?: EntryPoint;
  /** The version of a table that has no entry point. */
  readonly version?: SmbiosVersion;
  readonly quirks?: boolean;
}

/** A structure table. It finds where each structure lies at once, and makes each on first use. */
export class Table implements TableContext {
  readonly bytes: Uint8Array;
  readonly entryPoint: EntryPoint | null;
  /** The version that it is decoded by, which is assumed where none is stated. */
  readonly version: SmbiosVersion;
  /** Null for a table that came without a version, and was given none. */
  readonly statedVersion: SmbiosVersion | null;
  readonly quirks: boolean;
  readonly walk: Walk;
  readonly #made: (Structure | undefined)[];

  constructor(bytes: Uint8Array, { entryPoint, version, quirks = true }: TableOptions = {}) {
    this.bytes = entryPoint ? bytes.subarray(0, entryPoint.tableLength) : bytes;
    if (this.bytes.length > MAX_TABLE_BYTES) throw tableTooLarge();
    const written = entryPoint?.version ?? version ?? ASSUMED_VERSION;
    this.entryPoint = entryPoint ?? null;
    this.version = quirks && entryPoint?.kind !== "64-bit" ? repairVersion(written) : written;
    this.statedVersion = entryPoint || version ? this.version : null;
    this.quirks = quirks;
    this.walk = walk(this.bytes, entryPoint?.structureCount ?? null);
    if (this.count > MAX_RECORDS) throw tooManyRecords();
    this.#made = new Array(this.count);
    if (this.bytes.length > MAX_RECORD_BYTES && hasHugeRecord(this.walk)) {
      throw new InputError("too-large", "it has a record of more than 1 MiB, which no machine has");
    }
  }

  get count(): number {
    return this.walk.bounds.length - 1;
  }

  /** How many bytes the whole structures take. */
  get walkedLength(): number {
    return this.walk.bounds[this.count]!;
  }

  /** False when structures may be missing. */
  get complete(): boolean {
    const announced = this.entryPoint?.structureCount ?? null;
    if (announced !== null && this.count < announced) return false;
    // The end-of-table structure came with SMBIOS 2.2.
    return this.walk.sawEnd || announced !== null && !isAtLeast(this.version, 2, 2);
  }

  structures(): Structure[] {
    return Array.from({ length: this.count }, (_, i) => this.#structure(i));
  }

  structuresOf(type: number): Structure[] {
    const { bytes, walk: { bounds } } = this;
    const found: Structure[] = [];
    for (let i = 0; i < bounds.length - 1; i++) {
      if (bytes[bounds[i]!] === type) found.push(this.#structure(i));
    }
    return found;
  }

  /** The damage that showed while the structures were being found. */
  warnings(): Warning[] {
    const warnings: Warning[] = [];
    const warn = (code: string, message: string): number => warnings.push({ code, message });
    const { obstacle, sawEnd } = this.walk;
    const at = this.walkedLength;
    const count = this.entryPoint?.structureCount ?? null;
    const onlyPaddingLeft = count !== null && this.count >= count && this.complete;
    if (obstacle === "bad-length" && !onlyPaddingLeft) {
      warn(
        "bad-length",
        `the structure at byte ${at} has the impossible length ${this.bytes[at + 1]}; ` +
          `only the ${this.count} before it are read`,
      );
    } else if (obstacle === "cut-off" && !onlyPaddingLeft) {
      warn("cut-off", `the table is cut off; only its first ${this.count} structures are read`);
    } else if (!sawEnd && !this.complete) {
      warn("no-end-of-table", "the table has no end-of-table structure; it may be cut off");
    }
    if (count !== null && count !== this.count) {
      warn("wrong-count", `${count} structures are announced, but ${this.count} were found`);
    }
    const length = this.entryPoint?.kind === "64-bit" ? null : this.entryPoint?.tableLength;
    if (length && length !== at && warnings.length === 0) {
      warn("wrong-length", `${length} bytes are announced, but the structures take ${at}`);
    }
    return warnings;
  }

  #structure(i: number): Structure {
    const { bounds } = this.walk;
    return this.#made[i] ??= new Structure(this, this.bytes, bounds[i]!, bounds[i + 1]!);
  }
}

function hasHugeRecord({ bounds }: Walk): boolean {
  return bounds.some((end, i) => end - (bounds[i - 1] ?? 0) > MAX_RECORD_BYTES);
}

export function tableTooLarge(): InputError {
  return new InputError("too-large", "the table is larger than the limit of 16 MiB");
}

export function tooManyRecords(): InputError {
  return new InputError("too-large", "it has more than 65,536 records, which no machine has");
}
