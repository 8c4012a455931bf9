/** The Reader for code that goes through records of every type. A query never loads it. */

import type { RecordType, Value } from "../../query/types.ts";
import {
  type Fields,
  isStored,
  type Origin,
  type StoredField,
  valueOf,
  withField,
} from "../codec/field.ts";
import { meansEmpty } from "../codec/layout_facts.ts";
import { ifAvailable, InputError } from "../errors.ts";
import { provesValue, savedWording } from "../source/saved_text/evidence.ts";
import { STANDARD_LAYOUTS } from "../structures/mod.ts";
import { Structure } from "../table/structure.ts";
import type { GraphRecord, Machine, Node } from "./machine.ts";
import { Reader } from "./reader.ts";
import { RECORDS } from "./root.ts";

/** To read every field of the largest tables that dmiq opens would take gigabytes. */
export function requireModestTable(
  { inventory: { table } }: Machine,
  mostMiB: number,
  job: string,
): void {
  if (!table || table.walkedLength <= mostMiB * 2 ** 20) return;
  throw new InputError(
    "too-large",
    `the table is larger than ${mostMiB} MiB, the limit for ${job}`,
  );
}

const storedNames = new WeakMap<Fields, readonly string[]>();

/** A lenient Reader that also knows the stored fields of its record, or of an entry in its lists. */
export class LayoutReader extends Reader {
  /** The record, or the one whose list holds the entry. */
  readonly node: Node;
  readonly origin: Origin;
  readonly #fields: Fields;

  private constructor(type: RecordType, record: GraphRecord, node: Node, fields: Fields) {
    super(type, record, true);
    this.node = node;
    this.origin = record.origin;
    this.#fields = fields;
  }

  /** With an `origin`, the record's values come from there. That origin must have all of them. */
  static of(node: Node, origin: Origin = node.origin): LayoutReader {
    const { layout, machine } = node;
    const record = origin === node.origin ? node : { machine, layout, origin };
    const type = layout ? RECORDS.of(layout) : RECORDS.any;
    return new LayoutReader(type, record, node, layout?.fields() ?? {});
  }

  /** Every record that the source holds, in table order. */
  static all(machine: Machine): LayoutReader[] {
    const nodes = ifAvailable(() => machine.records()) ??
      STANDARD_LAYOUTS.flatMap(({ type }) => machine.recordsOf(type));
    return nodes.map((node) => LayoutReader.of(node));
  }

  /** The names of the fields that the bytes hold, as opposed to those that are worked out. */
  get storedNames(): readonly string[] {
    const fields = this.#fields;
    const names = storedNames.get(fields) ??
      Object.keys(fields).filter((name) => isStored(fields[name]!));
    storedNames.set(fields, names);
    return names;
  }

  /** Whether the record is of an empty socket or bay. */
  get isEmpty(): boolean {
    const socket = this.node.layout?.socket;
    return socket !== undefined && meansEmpty(this.stored(socket.occupiedIf));
  }

  field(name: string): StoredField {
    const field = this.#fields[name];
    if (field && isStored(field)) return field;
    throw new TypeError(`a ${this.type.name} has no stored field ${name}`);
  }

  /** Like `value`, but a link is its handle, wherever that leads. */
  stored(name: string): Value {
    return ifAvailable(() => valueOf(this.#fields, name, this.origin));
  }

  /** The entries of a list within the record. */
  entries(name: string): LayoutReader[] {
    const { fields } = this.field(name).codec.entries!;
    return this.list(name).map(({ type, record }) =>
      new LayoutReader(type, record as GraphRecord, this.node, fields)
    );
  }

  /** The handles in a link, or in a list of links. */
  handles(name: string): number[] {
    return [this.stored(name)].flat().filter((handle) => typeof handle === "number");
  }

  /** The records with those handles, decoded or not. */
  targets(name: string): LayoutReader[] {
    const { linksTo = [] } = this.field(name).codec;
    return this.handles(name).flatMap((handle) => this.node.machine.find(handle, linksTo) ?? [])
      .map((node) => LayoutReader.of(node));
  }

  /** False where a stored field is null only because the source does not show it. */
  isKnown(name: string): boolean {
    const { machine, origin: record } = this.node;
    const field = this.field(name);
    const { origin } = this;
    if (record instanceof Structure || origin instanceof Structure) return true;
    if (field.nullUnless && this.stored(field.nullUnless) === false) return true;
    return ifAvailable(() => provesValue(machine.inventory, record, origin, [name, field])) ??
      false;
  }

  /** dmidecode's wording of a record's field, which tells why it is null; null without a line. */
  wording(name: string): string | null {
    const [field, s] = [this.field(name), this.node.origin];
    if (!(s instanceof Structure)) return savedWording(s, field);
    const view = { quiet: false, counters: new Map() };
    const shown = withField(field, s, (at) => field.codec.show(s, at, view));
    return typeof shown === "string" ? shown.trim() : null;
  }
}
