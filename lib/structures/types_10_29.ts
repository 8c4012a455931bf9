import type { Layout } from "../codec/layout.ts";
import { battery } from "./battery.ts";
import { coolingDevice } from "./cooling_device.ts";
import { eventLog } from "./event_log.ts";
import { group } from "./group.ts";
import { hardwareSecurity } from "./hardware_security.ts";
import { legacyOnboardDevices } from "./legacy_onboard_devices.ts";
import { memoryArrayMapping } from "./memory_array_mapping.ts";
import { memoryDeviceMapping } from "./memory_device_mapping.ts";
import { memoryError32, memoryError64 } from "./memory_error.ts";
import { pointingDevice } from "./pointing_device.ts";
import { powerControls } from "./power_controls.ts";
import { currentProbe, temperatureProbe, voltageProbe } from "./probes.ts";
import { biosLanguage, configurationOptions, oemStrings } from "./string_lists.ts";
import { systemReset } from "./system_reset.ts";

export const TYPES_10_29: readonly Layout[] = [
  legacyOnboardDevices,
  oemStrings,
  configurationOptions,
  biosLanguage,
  group,
  eventLog,
  memoryError32,
  memoryArrayMapping,
  memoryDeviceMapping,
  pointingDevice,
  battery,
  systemReset,
  hardwareSecurity,
  powerControls,
  voltageProbe,
  coolingDevice,
  temperatureProbe,
  currentProbe,
  memoryError64,
];
