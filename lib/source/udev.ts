/** The memory devices that systemd's dmi_memory_id leaves in udev's database. */

import { exact, type Value } from "../../query/types.ts";
import { OUT_OF_SPEC } from "../codec/codec.ts";
import type { StoredField } from "../codec/field.ts";
import { DmiType } from "../table/dmi_type.ts";
import { layoutsOfType } from "./layouts.ts";

/** A field's value; undefined when the source cannot tell it. */
export type Lookup = (name: string) => Value | undefined;

type Properties = ReadonlyMap<string, string>;
type Reader = (properties: Properties, name: string) => Value | undefined;

/**
 * A value in dmidecode's wording. systemd leaves out one that is blank, or that the record is too
 * short to have. `<OUT OF SPEC>` means only that systemd is older than the code.
 */
function worded(key: string): Reader {
  return (properties, name) => {
    const text = properties.get(key);
    if (!text) return null;
    const { codec } = layoutsOfType(DmiType.memoryDevice)[0]!.fields()[name] as StoredField;
    return text === OUT_OF_SPEC ? undefined : codec.parse(text, () => []);
  };
}

/** systemd leaves out a number that is unknown, and may pass on the marker of an extended one. */
function numeric(key: string, marker?: number): Reader {
  return (properties) => {
    const text = properties.get(key);
    if (text === undefined) return null;
    return /^\d{1,20}$/.test(text) && Number(text) !== marker ? exact(BigInt(text)) : undefined;
  };
}

const isInstalled = (properties: Properties): boolean => properties.get("PRESENT") !== "0";
const size = numeric("SIZE", 0x7fff * 2 ** 20);

/** The voltages are left out: systemd rounds most of them to whole volts. */
const READERS: Readonly<Record<string, Reader>> = {
  installed: isInstalled,
  size: (properties, name) => isInstalled(properties) ? size(properties, name) : 0,
  total_width: numeric("TOTAL_WIDTH"),
  data_width: numeric("DATA_WIDTH"),
  form_factor: worded("FORM_FACTOR"),
  device_set: numeric("SET"),
  locator: worded("LOCATOR"),
  bank_locator: worded("BANK_LOCATOR"),
  type: worded("TYPE"),
  type_detail: worded("TYPE_DETAIL"),
  speed: numeric("SPEED_MTS", 0xffff),
  manufacturer: worded("MANUFACTURER"),
  serial: worded("SERIAL_NUMBER"),
  asset_tag: worded("ASSET_TAG"),
  part_number: worded("PART_NUMBER"),
  rank: numeric("RANK"),
  configured_speed: numeric("CONFIGURED_SPEED_MTS", 0xffff),
  technology: worded("MEMORY_TECHNOLOGY"),
  firmware_version: worded("FIRMWARE_VERSION"),
  module_manufacturer_id: worded("MODULE_MANUFACTURER_ID"),
  module_product_id: worded("MODULE_PRODUCT_ID"),
};

/** In table order. None unless the list is shown to be whole. */
export function udevMemoryDevices(database: string): Lookup[] {
  const devices: Map<string, string>[] = [];
  const lines = database.split("\n").filter((line) => line.startsWith("E:MEMORY_"));
  for (const line of lines) {
    const [, number, key, value = ""] = /^E:MEMORY_DEVICE_(\d{1,4})_(\w+)=(.*)/s.exec(line) ?? [];
    if (key) (devices[Number(number)] ??= new Map()).set(key, value.trim());
  }
  const hasGaps = Object.keys(devices).length < devices.length;
  if (hasGaps || !isWhole(lines, devices.length)) return [];
  return devices.map((properties) => (name) => READERS[name]?.(properties, name));
}

const COUNT = "E:MEMORY_ARRAY_NUM_DEVICES=";

/**
 * udev silently cuts the program's output at 16 KiB. The margin is for what the database does not
 * keep: blanks after values, and the lines of all memory arrays but one.
 */
const SURELY_NOT_CUT = 12 * 1024;

/**
 * Since release 251, systemd counts the devices and prints the count last. Before, it printed the
 * firmware's count for each array ahead of the devices, so only the length rules out a cut.
 */
function isWhole(lines: readonly string[], devices: number): boolean {
  if (lines.at(-1) === COUNT + devices) return true;
  const announced = Number(lines.find((line) => line.startsWith(COUNT))?.slice(COUNT.length));
  return announced <= devices && lines.join("\n").length < SURELY_NOT_CUT;
}
