/** The fields to keep first when a screen is too narrow for all of a record's, by record type. */
export const HEADLINES: Readonly<Record<string, readonly string[]>> = {
  "memory device": ["locator", "size", "type", "speed", "vendor", "serial", "part_number"],
  "memory array": ["use", "max_capacity", "device_count", "error_correction"],
  processor: ["socket", "version", "core_count", "thread_count", "current_speed", "populated"],
  cache: ["socket", "level", "installed_size"],
  slot: ["designation", "type", "current_usage", "bus_address"],
  record: ["handle", "dmi_type", "dmi_length", "name"],
};

/** For the other types. */
export const COMMON_HEADLINE: readonly string[] = [
  "designation",
  "internal_designator",
  "external_designator",
  "description",
  "location",
  "name",
  "manufacturer",
  "product",
  "version",
  "serial",
  "type",
  "status",
];
