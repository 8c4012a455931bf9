/** Which types a section or a type number selects, and which of them the source holds. */

import { ifAvailable, UsageError } from "../errors.ts";
import type { Machine } from "../graph/machine.ts";
import { SECTIONS } from "../graph/selection.ts";
import { DmiType } from "../table/dmi_type.ts";

/** Each group is what one section or one number asks for. */
export type TypeGroups = readonly (readonly number[])[];

/** Three of them hold fewer types than dmidecode's of the same name. */
const PYTHON_SECTIONS = {
  ...SECTIONS,
  system: [DmiType.system, DmiType.configurationOptions, DmiType.systemBoot],
  baseboard: [DmiType.baseboard, DmiType.legacyOnboardDevices],
  memory: [DmiType.memoryArray, DmiType.memoryDevice],
  all: Array.from({ length: DmiType.hostInterface + 1 }, (_, type) => type),
} as const;

type PythonSection = keyof typeof PYTHON_SECTIONS;

export function typesOfSection(name: string): readonly number[] {
  if (Object.hasOwn(PYTHON_SECTIONS, name)) return PYTHON_SECTIONS[name as PythonSection];
  const names = Object.keys(PYTHON_SECTIONS).join(", ");
  throw new UsageError(`there is no section '${name}'; use ${names}`);
}

/**
 * Why a type's records are unavailable. For a type that a machine has only once, it is enough that
 * the source holds the first record.
 */
export function unavailableReason({ inventory }: Machine, type: number): string | null {
  const isSingle = type === DmiType.bios || type === DmiType.system;
  return inventory.unavailableReason(type, isSingle ? "first" : undefined);
}

/** Without groups: every type that python-dmidecode knows, and whatever else the machine has. */
export function typesIn(machine: Machine, groups?: TypeGroups): number[] {
  const asked = groups?.flat() ?? [
    ...PYTHON_SECTIONS.all,
    DmiType.inactive,
    DmiType.endOfTable,
    ...(ifAvailable(() => machine.records()) ?? []).map(({ origin }) => origin.type),
  ];
  return [...new Set(asked)].sort((a, b) => a - b);
}

/** Throws if all the types of some group are unavailable, and warns if only some are. */
export function requireTypes(machine: Machine, groups: TypeGroups = [PYTHON_SECTIONS.all]): void {
  const reasonFor = (type: number): string | null => unavailableReason(machine, type);
  for (const group of groups) {
    const [first] = group;
    if (first === undefined || group.some((type) => reasonFor(type) === null)) continue;
    machine.require(`the records of type ${group.join(", ")}`, first);
  }
  const unknown = typesIn(machine, groups).filter((type) => reasonFor(type) !== null);
  if (unknown[0] === undefined) return;
  machine.warn({
    code: "types-left-out",
    message: `records of type ${unknown.join(", ")} may be missing: ${reasonFor(unknown[0])}`,
  });
}
