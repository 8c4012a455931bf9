/** The root of one machine's graph, which finds its records and follows links between them. */

import type { RecordValue } from "../../query/types.ts";
import type { Origin } from "../codec/field.ts";
import type { Layout } from "../codec/layout.ts";
import { InputError, unavailable, type Warning } from "../errors.ts";
import type { Entry, Inventory, Need } from "../source/inventory.ts";
import { layoutOf } from "../source/layouts.ts";

/** Of all the lists within one machine's records. Each takes far more memory than its few bytes. */
const MAX_LIST_ENTRIES = 2 ** 18;

/** A record, or an entry in one of a record's lists. */
export interface GraphRecord extends RecordValue {
  readonly machine: Machine;
  readonly origin: Origin;
}

/** A record. There is one object for each, so that identity is equality. */
export interface Node extends GraphRecord {
  readonly origin: Entry;
  readonly layout: Layout | null;
}

export class Machine implements RecordValue {
  declare readonly isRecord?: never;
  readonly inventory: Inventory;
  #noticed: Warning[] | undefined;
  #messagesGiven: Set<string> | undefined;
  #checksEverything = false;
  #listEntryCount = 0;
  #memos: Map<unknown, unknown> | undefined;

  constructor(inventory: Inventory) {
    this.inventory = inventory;
  }

  /** Every warning about the source, and those that reading the graph has added. */
  get warnings(): readonly Warning[] {
    return [...this.inventory.warnings, ...this.#noticed ?? []];
  }

  /** Makes `freshWarnings` cover the whole source, and not only the records that were read. */
  checkEverything(): void {
    this.#checksEverything = true;
  }

  /**
   * The warnings that no earlier call gave: about the source's extent, and about the records read
   * so far.
   */
  freshWarnings(): readonly Warning[] {
    const { inventory } = this;
    const soFar = this.#checksEverything ? undefined : inventory.warningsSoFar?.();
    const ofSource = soFar ?? inventory.warnings;
    if (ofSource.length === 0 && !this.#noticed) return ofSource;
    const fresh = [...ofSource, ...this.#noticed ?? []]
      .filter(({ message }) => !this.#messagesGiven?.has(message));
    for (const { message } of fresh) (this.#messagesGiven ??= new Set()).add(message);
    return fresh;
  }

  warn(warning: Warning): void {
    this.#noticed ??= [];
    if (!this.#noticed.some(({ code }) => code === warning.code)) this.#noticed.push(warning);
  }

  /** Throws unless the source can tell. `wanted` is what the message calls the thing asked for. */
  require(wanted: string, need: Need, extent?: "first"): void {
    const reason = this.inventory.unavailableReason(need, extent);
    if (reason !== null) throw unavailable(wanted, reason);
  }

  /** Every record that the source holds. */
  records(): readonly Node[] {
    return this.memo("all", () => {
      const entries = this.inventory.entries();
      const nodes = new Map<Entry, Node>();
      for (const type of new Set(entries.map(({ type }) => type))) {
        for (const node of this.recordsOf(type)) nodes.set(node.origin, node);
      }
      return entries.map((entry) => nodes.get(entry)!);
    });
  }

  /** The records of one type that the source holds. */
  recordsOf(type: number): readonly Node[] {
    const nodeOf = (origin: Entry): Node => ({ machine: this, origin, layout: layoutOf(origin) });
    return this.memo(type, () => this.inventory.entriesOf(type).map(nodeOf));
  }

  /** The records of these types, or all records when there are none. */
  recordsAmong(types: readonly number[]): readonly Node[] {
    return types.length ? types.flatMap((type) => this.recordsOf(type)) : this.records();
  }

  /** The first record with that handle among these types, or among all when there are none. */
  find(handle: number, types: readonly number[]): Node | null {
    const byHandle = this.memo(
      `handles of ${types}`,
      () =>
        new Map(this.recordsAmong(types).toReversed().map((node) => [node.origin.handle, node])),
    );
    return byHandle.get(handle) ?? null;
  }

  /** The entries of a list within a record. To be asked for only once for each list. */
  listEntries(origins: readonly Origin[]): GraphRecord[] {
    limitListEntries(this.#listEntryCount += origins.length);
    return origins.map((origin) => ({ machine: this, origin }));
  }

  /** Works a thing out once for this machine. */
  memo<T>(key: unknown, make: () => T): T {
    this.#memos ??= new Map();
    let value = this.#memos.get(key) as T | undefined;
    if (value === undefined) this.#memos.set(key, value = make());
    return value;
  }
}

export function limitListEntries(count: number): void {
  if (count <= MAX_LIST_ENTRIES) return;
  throw new InputError(
    "too-large",
    "its records list more than 262,144 entries, which no machine's do",
  );
}
