/** Goes through every value of a machine, each with the query that gives it. */

import {
  isScalar,
  memberOf,
  type RecordType,
  type RecordValue,
  TEXT,
  type Type,
  type Value,
} from "../../query/types.ts";
import { ifAvailable } from "../errors.ts";
import type { Machine } from "./machine.ts";
import { RECORDS, ROOT } from "./root.ts";

/**
 * `path` is a query, such as `memory.devices[3].serial`. `owner` is the part of it that gives the
 * structure, such as `memory.devices[3]`; it is missing for a value of the machine as a whole.
 */
export type Visit = (path: string, type: Type, value: NonNullable<Value>, owner?: string) => void;

/** The structure that is being visited, and the texts that its fields have given so far. */
interface Owner {
  readonly path: string;
  readonly texts: Set<Value>;
}

/**
 * Leaves out nulls, links and the input's name, and visits each record once. Of a decoded record,
 * `records` adds only the strings that none of its fields gave. Gives false when the source could
 * not tell some values.
 */
export function visitValues(machine: Machine, visit: Visit): boolean {
  const seen = new Map<RecordValue, Owner>();
  let isWhole = machine.inventory.unavailableReason("all") === null;

  function walk(path: string, type: Type, value: Value, owner?: Owner): void {
    if (value === null || value === "") return;
    if (isScalar(type)) {
      if (typeof value === "string") owner?.texts.add(value);
      visit(path, type, value, owner?.path);
    } else if (type.kind === "list") {
      (value as Value[]).forEach((item, i) => walk(`${path}[${i}]`, type.element, item, owner));
    } else if (type.kind === "record") {
      walkRecord(path, type, value as RecordValue, owner);
    }
  }

  function walkRecord(
    path: string,
    type: RecordType,
    record: RecordValue,
    owner?: Owner,
  ): void {
    const known = seen.get(record);
    if (known) {
      const strings = type === RECORDS.any ? memberOf(type, "strings")!.get(record) : [];
      (strings as string[]).forEach((text, i) => {
        if (text && !known.texts.has(text)) visit(`${path}.strings[${i}]`, TEXT, text, path);
      });
      return;
    }
    if (type.members().has("dmi_type")) seen.set(record, owner = { path, texts: new Set() });
    for (const [name, member] of type.members()) {
      const isLink = member.printed !== undefined && !isScalar(member.type);
      if (isLink || type === ROOT && name === "source") continue;
      const read = ifAvailable(() => [member.get(record)]);
      if (read) walk(path ? `${path}.${name}` : name, member.type, read[0]!, owner);
      else isWhole = false;
    }
  }

  walkRecord("", ROOT, machine);
  return isWhole;
}
