/**
 * What people bring from dmidecode, sysfs and other tools, and what hints suggest for each. Only a
 * query with a mistake loads this file.
 */

import type { Synonyms } from "../../query/mod.ts";
import { vendors } from "../oem/mod.ts";

/** Each row is the words that people type, and then the suggestions, the best first. */
type Rows = readonly (readonly [typed: string, ...suggestions: string[]])[];

const IS_VIRTUAL = "system.hypervisor != null";

const FIELDS: Rows = [
  ["serial_number serialnumber serial_no sn service_tag", "serial"],
  ["product_name", "product"],
  ["product_serial", "system.serial"],
  ["product_uuid", "system.uuid"],
  ["product_version", "system.version"],
  ["sys_vendor", "system.manufacturer"],
  ["count", "machines | count"],
  ["model model_name", "model", "product", "part_number"],
  ["name", "model", "product", "designation", "locator", "socket"],
  ["sku_number", "sku"],
  ["vendor", "manufacturer"],
  ["manufacturer", "vendor"],
  ["maker make brand", "vendor", "manufacturer"],
  ["date year age", "release_date", "manufacture_date"],
  ["part pn", "part_number"],
  ["asset tag", "asset_tag"],
  ["capacity", "size", "max_capacity", "max_power_capacity", "design_capacity"],
  ["maximum_capacity max maximum max_size", "max_capacity"],
  ["size", "total", "installed_size", "max_capacity", "rom_size"],
  ["watts wattage power max_power", "max_power_capacity"],
  ["slot", "locator", "slots"],
  ["location", "locator"],
  ["socket_designation", "socket"],
  ["present filled occupied", "installed", "populated"],
  ["used in_use", "installed", "populated", 'current_usage == "In Use"'],
  [
    "empty free unused available",
    "installed == false",
    "populated == false",
    'current_usage == "Available"',
  ],
  ["enabled active online", "working", "installed"],
  ["populated", "installed"],
  ["installed", "populated"],
  ["cores core_count", "cpu.cores", "core_count", "cores"],
  ["threads thread_count vcpus", "cpu.threads", "thread_count", "threads"],
  ["sockets", "cpu.sockets", "memory.sockets"],
  ["frequency freq clock mhz", "current_speed", "speed"],
  ["speed", "current_speed", "max_speed"],
  ["configured_memory_speed configured_clock_speed", "configured_speed"],
  ["voltage", "configured_voltage"],
  ["ecc", "memory.ecc", 'array.error_correction contains "ECC"', "error_correction"],
  ["error_correction_type", "error_correction"],
  ["array_handle", "array"],
  ["usage status", "current_usage"],
  ["address pci_address bdf", "bus_address"],
  ["uefi efi", "characteristics.uefi"],
  ["virtual is_virtual vm is_vm virtualization virt", IS_VIRTUAL],
  ["form_factor", "chassis.type"],
  ["total_memory memtotal total_ram", "memory.total"],
  ["host hostname file", "source", "machine.source"],
];

/** An existing name has a row too if people expect another record's fields in it. */
const RECORDS: Rows = [
  ["firmware", "bios"],
  ["board motherboard mainboard", "baseboard"],
  ["computer server machine sys", "system"],
  ["cpu", "processors"],
  ["cpus processor", "cpu", "processors"],
  ["processors", "cpu"],
  ["cache", "caches"],
  ["ram mem", "memory.total", "memory"],
  ["memory", "memory.devices"],
  ["dimm dimms sticks banks memory_devices", "memory.devices"],
  ["modules", "devices"],
  ["psu psus power_supply", "power_supplies"],
  ["battery", "batteries"],
  ["fans fan", "cooling_devices"],
  ["ports usb", "connectors"],
  ["pci pcie pci_slots", "slots"],
  ["nics nic network onboard", "onboard_devices"],
  ["ipmi bmc", "ipmi_devices"],
  ["tpm", "tpm_devices"],
];

/** Where a name means something of its own after another, or before a function. */
const PHRASES: Synonyms = {
  "processors.model": ["cpu.model", "processors.version"],
  "processors.name": ["cpu.model", "processors.version"],
  "processors.count": ["cpu.sockets", "processors | count"],
  "processors.cores": ["cpu.cores", "processors.core_count"],
  "processors.threads": ["cpu.threads", "processors.thread_count"],
  "cpu.count": ["cpu.sockets", "cpu.cores", "cpu.threads"],
  "cpu | count": ["cpu.sockets", "cpu.cores", "cpu.threads"],
  "memory.slots": ["memory.sockets", "memory.devices"],
  "devices.ecc": ["devices.array.error_correction"],
  "cpu.cores_per_socket": ["cpu.cores / cpu.sockets"],
  "cpu.threads_per_core": ["cpu.threads / cpu.cores"],
  "memory.installed": ["memory.total", "memory.devices[installed]"],
  "memory.slots_free": ["memory.free_sockets"],
  "memory.free": ["memory.free_sockets"],
  "memory.free_slots": ["memory.free_sockets"],
  "memory.empty_slots": ["memory.free_sockets"],
  "memory.used_slots": ["memory.sockets - memory.free_sockets"],
  "memory.capacity": ["memory.total", "memory.max_capacity"],
  "memory.count": ["memory.devices[installed] | count", "memory.sockets"],
  "memory | count": ["memory.devices[installed] | count", "memory.sockets"],
  "memory | human": ["memory.total | human"],
  "memory | sum": ["memory.total"],
  "modules.size": ["devices.size", "modules.installed_size"],
  "modules.speed": ["devices.speed", "modules.current_speed"],
  "chassis.form_factor": ["chassis.type"],
  "system.form_factor": ["chassis.type"],
  "system.type": ["chassis.type"],
  "system.asset_tag": ["chassis.asset_tag"],
  "ipmi_devices.address": ["ipmi_devices.base_address", "ipmi_devices.i2c_target_address"],
  "host_interfaces.mac": ["host_interfaces.mac_address"],
  "nics.mac": ["nics.mac_address"],
  "slots.free": ['slots[current_usage == "Available"]'],
  "slots.used": ['slots[current_usage == "In Use"]'],
};

const LABELS: Rows = [
  ["free empty unused", "Available"],
  ["used occupied full", "In Use"],
  ["pcie pci-e", "PCI Express"],
  ["server", "Rack Mount Chassis", "Main Server Chassis", "Blade"],
];

/** What people expect of the table, but it does not hold. */
const EXPLANATIONS: readonly (readonly [typed: string, hint: string])[] = [
  ["disk disks storage drives ssd", "SMBIOS has no standard record for disks; try lsblk"],
  ["gpu gpus graphics", "SMBIOS lists no cards, only `slots` and `onboard_devices`; try lspci"],
  [
    "mac macs",
    "SMBIOS has no standard record for MAC addresses; try ip link, or `oem.hpe.nics` on HPE",
  ],
  ["os kernel uptime", "SMBIOS says nothing of the operating system"],
  [
    "secure_boot secureboot",
    "SMBIOS does not say whether Secure Boot is on; try mokutil --sb-state",
  ],
  [
    "memory.used memory.available memory.usage",
    "SMBIOS does not say how much memory is in use; `memory.total` is what is installed",
  ],
  [
    "temperature temperatures temp sensors",
    "SMBIOS has no readings; `temperature_probes` only describes the sensors",
  ],
  ["help schema fields", "--help shows the options, and --schema lists every field"],
];

function forEachWord<T>(typed: string, value: T): [string, T][] {
  return typed.split(" ").map((word) => [word, value]);
}

export const SYNONYMS: Synonyms = Object.fromEntries<Synonyms[string]>([
  ...[...FIELDS, ...RECORDS].flatMap(([typed, ...names]) => forEachWord(typed, names)),
  ...LABELS.flatMap(([typed, ...labels]) => forEachWord(typed.replace(/\S+/g, '"$&"'), labels)),
  ...EXPLANATIONS.flatMap(([typed, hint]) => forEachWord(typed, hint)),
  ...vendors().flatMap(({ name, aliases = [] }) =>
    aliases.map((alias) => [alias, [name]] as const)
  ),
  ...Object.entries(PHRASES),
]);
