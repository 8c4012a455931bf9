/** Every standard structure type, in the order of their numbers. */

import type { Layout } from "../codec/layout.ts";
import { additionalInformation } from "./additional_information.ts";
import { baseboard } from "./baseboard.ts";
import { battery } from "./battery.ts";
import { bios } from "./bios.ts";
import { bootIntegrity } from "./boot_integrity.ts";
import { cache } from "./cache.ts";
import { chassis } from "./chassis.ts";
import { connector } from "./connector.ts";
import { coolingDevice } from "./cooling_device.ts";
import { eventLog } from "./event_log.ts";
import { firmwareComponent } from "./firmware_component.ts";
import { group } from "./group.ts";
import { hardwareSecurity } from "./hardware_security.ts";
import { hostInterface } from "./host_interface.ts";
import { ipmiDevice } from "./ipmi_device.ts";
import { legacyOnboardDevices } from "./legacy_onboard_devices.ts";
import { managementComponent } from "./management_component.ts";
import { managementDevice } from "./management_device.ts";
import { managementThreshold } from "./management_threshold.ts";
import { endOfTable, inactive } from "./markers.ts";
import { memoryArray } from "./memory_array.ts";
import { memoryArrayMapping } from "./memory_array_mapping.ts";
import { memoryChannel } from "./memory_channel.ts";
import { memoryController } from "./memory_controller.ts";
import { memoryDevice } from "./memory_device.ts";
import { memoryDeviceMapping } from "./memory_device_mapping.ts";
import { memoryError32, memoryError64 } from "./memory_error.ts";
import { memoryModule } from "./memory_module.ts";
import { onboardDevice } from "./onboard_device.ts";
import { pointingDevice } from "./pointing_device.ts";
import { powerControls } from "./power_controls.ts";
import { powerSupply } from "./power_supply.ts";
import { currentProbe, temperatureProbe, voltageProbe } from "./probes.ts";
import { processor } from "./processor.ts";
import { processorDetail } from "./processor_detail.ts";
import { remoteAccess } from "./remote_access.ts";
import { slot } from "./slot.ts";
import { biosLanguage, configurationOptions, oemStrings } from "./string_lists.ts";
import { stringProperty } from "./string_property.ts";
import { system } from "./system.ts";
import { systemBoot } from "./system_boot.ts";
import { systemReset } from "./system_reset.ts";
import { tpmDevice } from "./tpm_device.ts";

export const STANDARD_LAYOUTS: readonly Layout[] = [
  bios,
  system,
  baseboard,
  chassis,
  processor,
  memoryController,
  memoryModule,
  cache,
  connector,
  slot,
  legacyOnboardDevices,
  oemStrings,
  configurationOptions,
  biosLanguage,
  group,
  eventLog,
  memoryArray,
  memoryDevice,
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
  remoteAccess,
  bootIntegrity,
  systemBoot,
  memoryError64,
  managementDevice,
  managementComponent,
  managementThreshold,
  memoryChannel,
  ipmiDevice,
  powerSupply,
  additionalInformation,
  onboardDevice,
  hostInterface,
  tpmDevice,
  processorDetail,
  firmwareComponent,
  stringProperty,
  inactive,
  endOfTable,
];
