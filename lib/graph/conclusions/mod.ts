/**
 * What dmiq concludes from a table, as opposed to what the table states. Each conclusion is a field
 * of the graph, and docs/conclusions.md gives its rule.
 *
 * ```ts ignore
 * const root = new Reader(ROOT, machine);
 * root.number("cpu.sockets"); // 1
 * contradictions(root).map(({ code }) => code); // ["repeated-processor"]
 * ```
 */

import type { RecordType, RecordValue, Value } from "../../../query/types.ts";
import { ifAvailable } from "../../errors.ts";
import { Reader } from "../reader.ts";
import type { Conclusion, Conclusions } from "./conclusion.ts";
import type { Contradiction } from "./contradictions.ts";
import { CPU_CONCLUSIONS, processorContradictions, working } from "./cpu.ts";
import { hypervisor } from "./hypervisor.ts";
import {
  ARRAY_CONCLUSIONS,
  DEVICE_CONCLUSIONS,
  MEMORY_CONCLUSIONS,
  memoryContradictions,
} from "./memory.ts";
import { vendor } from "./memory_vendor.ts";
import { model } from "./system_model.ts";

/** The conclusions about a whole machine, by their paths from the root. */
export const MACHINE_CONCLUSIONS: Conclusions = { ...MEMORY_CONCLUSIONS, ...CPU_CONCLUSIONS };

/** The conclusions about one record, by the name of its layout. */
export const RECORD_CONCLUSIONS: Readonly<Record<string, Conclusions>> = {
  system: { hypervisor, model },
  processor: { working },
  "memory array": ARRAY_CONCLUSIONS,
  "memory device": { vendor, ...DEVICE_CONCLUSIONS },
};

export function concludeFrom(conclusion: Conclusion, type: RecordType, record: RecordValue): Value {
  return conclusion.conclude(new Reader(type, record));
}

/** What made a conclusion null or corrected it, as far as the source can tell. */
export function contradictions(root: Reader): Contradiction[] {
  return [
    ...ifAvailable(() => processorContradictions(root)) ?? [],
    ...memoryContradictions(root),
  ];
}
