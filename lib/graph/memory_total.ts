/** How much main memory a machine has. */

import { type EnumValue, exact, type Num, type Value } from "../../query/types.ts";
import { ifAvailable, type Machine, type Node } from "./machine.ts";
import { type RecordTypes, valueAt } from "./records.ts";

const ARRAY = 16;
const DEVICE = 17;
/** An array of these uses holds no main memory. */
export const OTHER_USES = ["Video Memory", "Flash Memory", "Non-volatile RAM", "Cache Memory"];
const MAIN_MEMORY_TYPES = /DDR|HBM|DIMM|^(S|R)?DRAM$|^RAM$/;

export function memoryTotal(machine: Machine, types: RecordTypes): Num | null {
  const read = (node: Node, path: string): Value => valueAt(types.of(node.layout!), node, path);
  const label = (node: Node, path: string): string =>
    (read(node, path) as EnumValue | null)?.label ?? "";

  const allArraysAreMain = (): boolean =>
    machine.memo(memoryTotal, () =>
      machine.inventory.lacks(ARRAY) === null &&
      machine.recordsOf(ARRAY).every((array) => !OTHER_USES.includes(label(array, "use"))));

  /** Where the source does not tell a device's array, the device must leave no doubt. */
  function isMain(device: Node): boolean {
    if (allArraysAreMain()) return true;
    const inMainArray = (): boolean => !OTHER_USES.includes(label(device, "array.use"));
    const plainlyMain = MAIN_MEMORY_TYPES.test(label(device, "type")) &&
      ifAvailable(() => read(device, "type_detail.non_volatile")) !== true;
    return plainlyMain ? ifAvailable(inMainArray) ?? true : inMainArray();
  }

  machine.require("memory.total", DEVICE);
  const sizes = machine.recordsOf(DEVICE)
    .filter((device) => read(device, "installed") !== false && isMain(device))
    .map((device) => read(device, "size") as Num | null);
  if (sizes.length === 0 || sizes.includes(null)) return null;
  return exact(sizes.reduce((total: bigint, size) => total + BigInt(size!), 0n));
}
