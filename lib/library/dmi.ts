/** One machine, as the library shows it. */

import { UsageError, type Warning } from "../errors.ts";
import type { Machine } from "../graph/machine.ts";
import { ROOT } from "../graph/root.ts";
import { recordTypeOf, SECTIONS, select, type Selection } from "../graph/selection.ts";
import { xmlText } from "../output/xml.ts";
import { dumpOfSource, writeNewFile } from "../source/dump_file.ts";
import { pathText, requireInteger } from "./arguments.ts";
import type { AnyRecord, Graph, RecordsBySection, RecordsByType } from "./records.ts";
import { addHidden, plainValue } from "./values.ts";

/**
 * One machine: the root of its graph, and what can be done with the whole of it. Fields have the
 * names that queries use, and are decoded when first read. One that the source cannot tell throws
 * an {@link InputError} with the code `unavailable`.
 */
export interface Dmi extends Graph {
  /** What is amiss with the input, although it could be read. Reading `records` may add to it. */
  readonly warnings: readonly Warning[];
  /** The records of one of dmidecode's sections, in table order. */
  bySection<S extends keyof RecordsBySection>(section: S): RecordsBySection[S][];
  /** The records of one SMBIOS type, in table order. */
  byType<T extends number>(
    type: T,
  ): (T extends keyof RecordsByType ? RecordsByType[T] : AnyRecord)[];
  /** The records with that handle. A faulty table may have more than one. */
  byHandle(handle: number): AnyRecord[];
  /** The whole graph, as `dmiq -o xml` prints it. */
  toXml(): string;
  /** The table, in the form of `dmidecode --dump-bin`. Decoded text does not hold it. */
  toDump(): Uint8Array;
  /** Writes {@link Dmi.toDump} to a new file that only its owner may read. */
  writeDump(path: string | URL): void;
}

const MACHINE = Symbol("machine");

export function dmiOf(machine: Machine): Dmi {
  const selected = (selection: Selection): unknown[] =>
    select(machine, selection).map((node) => plainValue(recordTypeOf(node), node));
  const toDump = (): Uint8Array => dumpOfSource(machine.inventory).bytes;
  return addHidden<object>(plainValue(ROOT, machine) as object, {
    [MACHINE]: machine,
    get warnings(): readonly Warning[] {
      return machine.warnings;
    },
    bySection: (section: string) => selected({ groups: [typesOf(section)] }),
    byType: (type: number) => selected({ groups: [[requireInteger("type", type, 0xff)]] }),
    byHandle: (handle: number) => selected({ handle: requireInteger("handle", handle, 0xffff) }),
    toXml: () => xmlText(ROOT, machine, ""),
    toDump,
    writeDump: (path: string | URL) => writeNewFile(pathText(path), toDump()),
  }) as Dmi;
}

export function machineOf(dmi: Dmi): Machine {
  const machine = (dmi as { [MACHINE]?: Machine } | undefined)?.[MACHINE];
  if (machine) return machine;
  throw new UsageError("that is no machine; pass the awaited result of openPath or its like");
}

function typesOf(section: string): readonly number[] {
  if (Object.hasOwn(SECTIONS, section)) return SECTIONS[section as keyof typeof SECTIONS];
  throw new UsageError(`there is no section '${section}'; use ${Object.keys(SECTIONS).join(", ")}`);
}
