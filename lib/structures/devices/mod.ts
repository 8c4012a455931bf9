/** Slots, connectors and built-in devices. */

import type { Layout } from "../../codec/layout.ts";
import { connector } from "./connector.ts";
import { legacyOnboardDevices } from "./legacy_onboard_devices.ts";
import { onboardDevice } from "./onboard_device.ts";
import { pointingDevice } from "./pointing_device.ts";
import { slot } from "./slot.ts";
import { tpmDevice } from "./tpm_device.ts";

export const DEVICE_LAYOUTS: readonly Layout[] = [
  connector,
  slot,
  legacyOnboardDevices,
  pointingDevice,
  onboardDevice,
  tpmDevice,
];
