/** A memory socket and the module in it (DSP0134 7.18). */

import {
  backlink,
  type FieldGroup,
  flags,
  jedecId,
  type Layout,
  layout,
  link,
  number,
  quadwordSize,
  type StoredField,
  text,
  versionText,
} from "../../codec/mod.ts";
import { DmiType } from "../../table/dmi_type.ts";
import type { Structure } from "../../table/structure.ts";
import { errorLink } from "./array.ts";
import {
  formerlyReserved,
  operatingModes,
  productId,
  rank,
  speed,
  voltage,
  width,
} from "./device_codecs.ts";
import { formFactor, memoryType, technology, TYPE_DETAILS } from "./device_labels.ts";
import { installed, isInstalled, LENGTH_WITH_EXTENDED_SIZE, moduleSize } from "./device_size.ts";
import { partNumber } from "./part_number.ts";
import { supportChip } from "./support_chip.ts";

export const memoryDevice: Layout = layout({
  type: DmiType.memoryDevice,
  name: "memory device",
  list: "memory.devices",
  doc: "Memory sockets, filled or not",
  identity: ["bank_locator", "locator"],
  headline: ["locator", "size", "type", "speed", "vendor", "serial", "part_number"],
  socket: { occupiedIf: "installed", holds: "module" },
  title: "Memory Device",
  minLength: 0x15,
}, () => ({
  array: {
    at: 0x04,
    label: "Array Handle",
    codec: link([DmiType.memoryArray]),
    doc: "The array that holds the socket",
    dmidecode: { hiddenWhenQuiet: true },
  },
  error: {
    at: 0x06,
    label: "Error Information Handle",
    volatile: true,
    codec: errorLink(),
    doc: "The last error seen in the module",
    dmidecode: { hiddenWhenQuiet: true },
  },
  total_width: { at: 0x08, label: "Total Width", codec: width(), doc: "Width with ECC bits" },
  data_width: { at: 0x0a, label: "Data Width", codec: width(), doc: "Width without ECC bits" },
  installed: {
    at: 0x0c,
    codec: installed(),
    doc: "Whether a module is fitted",
    dmidecode: { parsedFromLine: "Size" },
  },
  size: {
    at: 0x0c,
    label: "Size",
    codec: moduleSize(),
    extendedFromLength: LENGTH_WITH_EXTENDED_SIZE,
    doc: "0 for an empty socket",
  },
  form_factor: { at: 0x0e, label: "Form Factor", codec: formFactor(), doc: "The module's shape" },
  device_set: {
    at: 0x0f,
    label: "Set",
    codec: number({ unknown: { 0: "None", 0xff: "Unknown" } }),
    doc: "Sockets of one set must be filled alike",
  },
  locator: { at: 0x10, label: "Locator", codec: text, doc: "The socket's name on the board" },
  bank_locator: { at: 0x11, label: "Bank Locator", codec: text, doc: "The name of its bank" },
  type: { at: 0x12, label: "Type", codec: memoryType(), doc: "The kind of memory" },
  type_detail: {
    at: 0x13,
    label: "Type Detail",
    codec: flags(TYPE_DETAILS, { name: "memory type detail", width: 2, inline: true }),
    doc: "More about the kind of memory",
  },
  ...ifInstalled({
    speed: { at: 0x15, label: "Speed", codec: speed(0x54), doc: "The module's top speed" },
    manufacturer: {
      at: 0x17,
      label: "Manufacturer",
      codec: text,
      doc: "The maker as the firmware wrote it, often a JEDEC code",
      dmidecode: { minLength: 0x1b },
    },
    serial: {
      at: 0x18,
      label: "Serial Number",
      codec: text,
      personal: "serial",
      doc: "Serial number",
      dmidecode: { minLength: 0x1b },
    },
    asset_tag: {
      at: 0x19,
      label: "Asset Tag",
      codec: text,
      personal: "asset tag",
      doc: "Asset tag",
      dmidecode: { minLength: 0x1b },
    },
    part_number: {
      at: 0x1a,
      label: "Part Number",
      codec: partNumber(),
      doc: "The maker's part number, as text also where the firmware wrote it in hex",
    },
    rank: { at: 0x1b, label: "Rank", codec: rank(), doc: "The number of ranks" },
    disabled: { at: 0x1b, codec: formerlyReserved(5), doc: "Whether an error took it out of use" },
    unmapped: { at: 0x1b, codec: formerlyReserved(6), doc: "Whether it works but has no address" },
    configured_speed: {
      at: 0x20,
      label: "Configured Memory Speed",
      codec: speed(0x58),
      doc: "The speed that it runs at",
    },
    min_voltage: {
      at: 0x22,
      label: "Minimum Voltage",
      codec: voltage(),
      doc: "The lowest voltage that it works at",
      dmidecode: { minLength: 0x28 },
    },
    max_voltage: {
      at: 0x24,
      label: "Maximum Voltage",
      codec: voltage(),
      doc: "The highest voltage that it works at",
      dmidecode: { minLength: 0x28 },
    },
    configured_voltage: {
      at: 0x26,
      label: "Configured Voltage",
      codec: voltage(),
      doc: "The voltage that it runs at",
    },
    // What SMBIOS 3.2 added for persistent memory.
    technology: {
      at: 0x28,
      label: "Memory Technology",
      codec: technology(),
      doc: "DRAM, or a kind of persistent memory",
      dmidecode: { minLength: 0x34 },
    },
    operating_modes: {
      at: 0x29,
      label: "Memory Operating Mode Capability",
      codec: operatingModes(),
      doc: "The modes that it can work in",
      dmidecode: { minLength: 0x34 },
    },
    firmware_version: {
      at: 0x2b,
      label: "Firmware Version",
      codec: versionText,
      doc: "The module's own firmware",
      dmidecode: { minLength: 0x34 },
    },
    module_manufacturer_id: {
      at: 0x2c,
      label: "Module Manufacturer ID",
      codec: jedecId({ unknown: "Unknown" }),
      doc: "The maker's JEDEC code",
      dmidecode: { minLength: 0x34 },
    },
    module_product_id: {
      at: 0x2e,
      label: "Module Product ID",
      codec: productId(),
      doc: "The maker's code for the module",
      dmidecode: { minLength: 0x34 },
    },
    controller_manufacturer_id: {
      at: 0x30,
      label: "Memory Subsystem Controller Manufacturer ID",
      codec: jedecId({ unknown: "Unknown" }),
      doc: "The JEDEC code of the maker of the module's controller",
      dmidecode: { minLength: 0x34 },
    },
    controller_product_id: {
      at: 0x32,
      label: "Memory Subsystem Controller Product ID",
      codec: productId(),
      doc: "The maker's code for the module's controller",
    },
    non_volatile_size: {
      at: 0x34,
      label: "Non-Volatile Size",
      codec: quadwordSize(),
      doc: "The part that keeps its contents without power",
    },
    volatile_size: {
      at: 0x3c,
      label: "Volatile Size",
      codec: quadwordSize(),
      doc: "The volatile part",
    },
    cache_size: {
      at: 0x44,
      label: "Cache Size",
      codec: quadwordSize(),
      doc: "The part used as cache",
    },
    logical_size: {
      at: 0x4c,
      label: "Logical Size",
      codec: quadwordSize(),
      doc: "The size of a logical device",
    },
    ...supportChip({ name: "pmic0", label: "PMIC0", at: 0x5c, chip: "power management chip" }),
    ...supportChip({ name: "rcd", label: "RCD", at: 0x60, chip: "registering clock driver" }),
  }),
  mappings: backlink(DmiType.memoryDeviceMapping, ["device"], "The address ranges that it serves"),
  channels: backlink(DmiType.memoryChannel, ["devices.device"], "The channels that it is on"),
}));

/** What firmware leaves in these fields for an empty socket is noise. */
function ifInstalled<Name extends string>(
  fields: FieldGroup<Name>,
): Record<Name, StoredField<"installed">> {
  const shownIf = (s: Structure): boolean => isInstalled(s) || !s.context.quirks;
  const guarded: Record<Name, StoredField<"installed">> = { ...fields };
  for (const name in fields) {
    const field = fields[name];
    guarded[name] = {
      ...field,
      nullUnless: "installed",
      dmidecode: { ...field.dmidecode, shownIf },
    };
  }
  return guarded;
}
