import type { Layout } from "../codec/layout.ts";
import { additionalInformation } from "./additional_information.ts";
import { bootIntegrity } from "./boot_integrity.ts";
import { firmwareComponent } from "./firmware_component.ts";
import { hostInterface } from "./host_interface.ts";
import { ipmiDevice } from "./ipmi_device.ts";
import { managementComponent } from "./management_component.ts";
import { managementDevice } from "./management_device.ts";
import { managementThreshold } from "./management_threshold.ts";
import { endOfTable, inactive } from "./markers.ts";
import { memoryChannel } from "./memory_channel.ts";
import { onboardDevice } from "./onboard_device.ts";
import { powerSupply } from "./power_supply.ts";
import { processorDetail } from "./processor_detail.ts";
import { remoteAccess } from "./remote_access.ts";
import { stringProperty } from "./string_property.ts";
import { systemBoot } from "./system_boot.ts";
import { tpmDevice } from "./tpm_device.ts";

export const TYPES_30_127: readonly Layout[] = [
  remoteAccess,
  bootIntegrity,
  systemBoot,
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
