/** The fields that describe main memory. */

import { BOOLEAN, type EnumValue, NUMBER, SIZE } from "../../../query/types.ts";
import { ifAvailable } from "../../errors.ts";
import type { Reader } from "../reader.ts";
import { type Conclusions, enumOf, oncePerMachine, rootOf } from "./conclusion.ts";
import type { Checked, Contradiction } from "./contradictions.ts";
import { ecc, mainArrays, maxCapacity, sockets, total, wholeDevices } from "./memory_checks.ts";
import { type Device, devicesOf, ROLES } from "./memory_roles.ts";
import { sum } from "./totals.ts";

export const MEMORY_CONCLUSIONS: Conclusions = {
  "memory.total": {
    type: SIZE,
    doc: "What the operating system gets as RAM; null when there is none or a size is unknown",
    conclude: (root) => total(root).value,
  },
  "memory.persistent": {
    type: SIZE,
    doc: "The memory that keeps its contents without power; 0 on most machines",
    conclude: (root) => sum(wholeDevices(root)?.map(({ persistent }) => persistent) ?? [null]),
  },
  "memory.sockets": {
    type: NUMBER,
    doc: "How many sockets main memory has, filled or not; soldered memory counts too",
    conclude: (root) => sockets(root).value?.length ?? null,
  },
  "memory.free_sockets": {
    type: NUMBER,
    doc: "How many of them are empty",
    conclude(root): number | null {
      const filled = sockets(root).value?.map((socket) => socket.boolean("installed"));
      return !filled || filled.includes(null) ? null : filled.filter((is) => !is).length;
    },
  },
  "memory.max_capacity": {
    type: SIZE,
    doc: "The most main memory that the firmware says the sockets can take",
    conclude: (root) => maxCapacity(root).value,
  },
  "memory.ecc": {
    type: BOOLEAN,
    doc: "Whether errors in main memory are corrected",
    conclude: (root) => ecc(root).value,
  },
};

export function memoryContradictions(root: Reader): Contradiction[] {
  return [
    ...ifAvailable(() => devicesOf(root)) ?? [],
    ...[total, sockets, maxCapacity, ecc].map((check) =>
      ifAvailable<Checked<unknown>>(() => check(root))
    ),
  ].flatMap((checked) => checked?.contradiction ?? []);
}

const devicesByRecord = oncePerMachine((root) =>
  new Map(devicesOf(root).map((device) => [device.record.record, device]))
);

function deviceOf(device: Reader): Device | undefined {
  return devicesByRecord(rootOf(device)).get(device.record);
}

const roles = enumOf(ROLES);

export const DEVICE_CONCLUSIONS: Conclusions = {
  main_memory: {
    type: BOOLEAN,
    doc: "Whether it counts in memory.sockets: not flash, video memory or a logical device",
    needsOtherRecords: true,
    conclude: (device) => deviceOf(device)?.isMain ?? null,
  },
  role: {
    type: roles.type,
    doc: "What it serves as",
    needsOtherRecords: true,
    conclude(device): EnumValue | null {
      const role = deviceOf(device)?.role;
      return role ? roles.valueOf(role) : null;
    },
  },
};

const mainArrayRecords = oncePerMachine((root) =>
  new Set(mainArrays(root).map(({ record }) => record))
);

export const ARRAY_CONCLUSIONS: Conclusions = {
  main_memory: {
    type: BOOLEAN,
    doc: "Whether it holds main memory",
    conclude: (array) => mainArrayRecords(rootOf(array)).has(array.record),
  },
};
