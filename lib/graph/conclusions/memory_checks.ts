/** The totals of main memory, each checked against the arrays and the address ranges. */

import { humanSize } from "../../../query/numbers.ts";
import type { Num } from "../../../query/types.ts";
import { ifAvailable } from "../../errors.ts";
import { DmiType } from "../../table/dmi_type.ts";
import type { Reader } from "../reader.ts";
import { commonValue, machineOf, oncePerMachine } from "./conclusion.ts";
import { type Checked, contradiction } from "./contradictions.ts";
import { type Device, devicesOf, hasMainUse } from "./memory_roles.ts";
import { mayHaveLost, type RecordGroup, sum } from "./totals.ts";

const UNKNOWN: Checked<never> = { value: null };

/** Some servers list each processor with its memory, and then the next. */
const MEMORY: RecordGroup = {
  counted: [DmiType.memoryArray, DmiType.memoryDevice],
  companions: [
    DmiType.memoryModule,
    DmiType.memoryArrayMapping,
    DmiType.memoryDeviceMapping,
    DmiType.memoryError32,
    DmiType.memoryError64,
    DmiType.processor,
    DmiType.cache,
  ],
};

/** Whether the source may have lost memory records, so that any total could be too low. */
function mayLackRecords(root: Reader): boolean {
  if (machineOf(root).inventory.complete) return false;
  return mayHaveLost(root, MEMORY) || unlistedSockets(root) > 0;
}

/** How many more devices the arrays announce than there are. Firmware may deactivate a record. */
function unlistedSockets(root: Reader): number {
  const { lenient } = root;
  const announced = sum(lenient.list("memory.arrays").map((a) => a.number("device_count") ?? 0));
  const listed = ifAvailable(() => devicesOf(root).length) ?? Infinity;
  if (Number(announced) <= listed) return 0;
  return Math.max(
    0,
    Number(announced) - listed - machineOf(root).recordsOf(DmiType.inactive).length,
  );
}

/** Every device, or null when there is no main memory or some of it may be missing. */
export function wholeDevices(root: Reader): readonly Device[] | null {
  const devices = devicesOf(root);
  return devices.some(({ isMain }) => isMain) && !mayLackRecords(root) ? devices : null;
}

/** The arrays whose use is main memory, but for those that hold only flash chips or the like. */
export const mainArrays: (root: Reader) => readonly Reader[] = oncePerMachine((root) => {
  const arrays = root.list("memory.arrays").filter(hasMainUse);
  const outsiders = new Set(
    ifAvailable(() => devicesOf(root))?.flatMap(({ isMain, record }) =>
      isMain ? [] : record.record
    ),
  );
  if (outsiders.size === 0) return arrays;
  return arrays.filter((array) => {
    const devices = array.lenient.list("devices");
    return devices.length === 0 || devices.some(({ record }) => !outsiders.has(record));
  });
});

function sizeOf(devices: readonly Device[]): Num | null {
  return sum(devices.map(({ record }) => record.number("size") ?? 0));
}

/** A range may span the addresses below 4 GiB that devices take, so it can exceed the memory. */
const ADDRESS_HOLE = 2 ** 30;

export function total(root: Reader): Checked<Num> {
  const devices = wholeDevices(root);
  const value = devices && sum(devices.map(({ ram }) => ram));
  if (!devices || !value) return UNKNOWN;
  // Only one range at a time is evidence: some firmware lists its ranges twice, at other addresses.
  const range = root.lenient.list("memory.array_mappings")
    .find((range) => (range.number("size") ?? 0) > value && showsUnlisted(root, range, devices));
  if (!range) return { value };
  const message = `${humanSize(range.number("size") ?? 0)} is mapped, but the modules hold ` +
    `${humanSize(sizeOf(devices) ?? 0)}; some may not be listed`;
  return { value: null, contradiction: contradiction("unlisted-memory", [range], "size", message) };
}

function showsUnlisted(root: Reader, range: Reader, devices: readonly Device[]): boolean {
  const [mapped, held] = [Number(range.number("size")), Number(sizeOf(devices))];
  const excess = mapped - held;
  if (unlistedSockets(root) > 0 && excess > held / 8) return true;
  // A far larger range is junk, or all that the array could take.
  return excess > held / 4 && excess > ADDRESS_HOLE && mapped < 4 * held;
}

/** The sockets of main memory, filled or not. */
export function sockets(root: Reader): Checked<readonly Reader[]> {
  const devices = wholeDevices(root);
  if (!devices) return UNKNOWN;
  const unlisted = unlistedSockets(root);
  if (unlisted === 0) return { value: devices.flatMap((d) => d.isMain ? d.record : []) };
  const message = `${devices.length + unlisted} sockets are announced, but ${devices.length} ` +
    "are listed";
  const arrays = root.list("memory.arrays");
  return {
    value: null,
    contradiction: contradiction("wrong-device-count", arrays, "device_count", message),
  };
}

/** The modules of DRAM, as far as the source tells. Persistent ones are often allowed on top. */
function dramModules(root: Reader): Device[] {
  return (ifAvailable(() => devicesOf(root)) ?? []).filter(({ isMain, role, record }) =>
    isMain && role !== "Persistent" && record.boolean("installed")
  );
}

export function maxCapacity(root: Reader): Checked<Num> {
  const arrays = mainArrays(root);
  const value = sum(arrays.map((array) => array.number("max_capacity") || null));
  if (!value || mayLackRecords(root)) return UNKNOWN;
  const installed = sizeOf(dramModules(root)) ?? 0;
  if (installed <= value) return { value };
  const message = `main memory takes at most ${humanSize(value)}, but holds ${
    humanSize(installed)
  }`;
  return {
    value: null,
    contradiction: contradiction("over-capacity", arrays, "max_capacity", message),
  };
}

/** Parity only detects errors. The other labels, such as `CRC` and `Unknown`, do not tell. */
const CORRECTS: ReadonlyMap<string | null, boolean> = new Map([
  ["Single-bit ECC", true],
  ["Multi-bit ECC", true],
  ["Parity", false],
  ["None", false],
]);

export function ecc(root: Reader): Checked<boolean> {
  const all = mainArrays(root);
  if (mayLackRecords(root)) return UNKNOWN;
  const filled = all.filter((array) =>
    all.length > 1 && array.lenient.list("devices").some((device) => device.boolean("installed"))
  );
  const arrays = filled.length > 0 ? filled : all;
  const claims = arrays.map((array) => CORRECTS.get(array.label("error_correction")) ?? null);
  const unclear = (message: string): Checked<boolean> => ({
    value: null,
    contradiction: contradiction("unclear-ecc", arrays, "error_correction", message),
  });
  if (claims.includes(true) && claims.includes(false)) {
    return unclear("some arrays of main memory have ECC, and some have none");
  }
  const value = commonValue(claims);
  return value && dramModules(root).some(({ record }) => lacksCheckBits(record))
    ? unclear("it is said to have ECC, but a module has no bits for it")
    : { value };
}

/**
 * Some firmware writes 72 for both widths, so only a total width that is a power of two shows that
 * a module has no check bits.
 */
function lacksCheckBits(module: Reader): boolean {
  const width = Number(module.number("total_width"));
  return width === module.number("data_width") && Number.isInteger(Math.log2(width));
}
