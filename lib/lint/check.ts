/** What a check is, and what it is given. */

import { ifAvailable } from "../errors.ts";
import { LayoutReader } from "../graph/layout_reader.ts";
import type { Machine } from "../graph/machine.ts";
import { Reader } from "../graph/reader.ts";
import { ROOT } from "../graph/root.ts";
import type { Inventory } from "../source/inventory.ts";
import { isAtLeast, type SmbiosVersion } from "../table/version.ts";
import type { Fault } from "./finding.ts";
import { isStandard } from "./records.ts";

export type Need = "all records" | "bytes" | "entry point" | "version";
type Version = readonly [major: number, minor: number];

/** The spec's list of what a table must hold binds from this version on. */
export const ANNEX_A: Version = [2, 5];

export interface Check {
  /** What the report calls it when it cannot be run. */
  readonly about: string;
  /** Where the source lacks one of these the check is not run, and the report says so. */
  readonly needs?: readonly Need[];
  /** Older tables are spared. */
  readonly since?: Version;
  run(table: CheckedTable): Iterable<Fault>;
}

/** Its Readers are lenient, so a null alone proves no fault. */
export class CheckedTable {
  readonly root: Reader;
  readonly inventory: Inventory;
  /** The records that the source holds, in table order. */
  readonly records: readonly LayoutReader[];
  /** Without vendors' records, for which no spec says what they should hold. */
  readonly standard: readonly LayoutReader[];
  /** Null where it is unknown. */
  readonly version: SmbiosVersion | null;
  readonly #byHandle: ReadonlyMap<unknown, LayoutReader[]>;

  constructor(machine: Machine) {
    this.root = new Reader(ROOT, machine).lenient;
    this.inventory = machine.inventory;
    this.records = LayoutReader.all(machine);
    this.standard = this.records.filter(isStandard);
    this.version = ifAvailable(() => machine.inventory.version);
    this.#byHandle = Map.groupBy(this.records, (record) => record.value("handle"));
  }

  ofType(...types: number[]): LayoutReader[] {
    return types.flatMap((type) => this.records.filter(({ node }) => node.origin.type === type));
  }

  withHandle(handle: unknown): readonly LayoutReader[] {
    return handle === null ? [] : this.#byHandle.get(handle) ?? [];
  }

  /** False where the version is unknown. */
  isAtLeast(version: Version): boolean {
    return this.version !== null && isAtLeast(this.version, ...version);
  }
}
