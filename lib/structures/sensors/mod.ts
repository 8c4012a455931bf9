/** Probes and fans. */

import type { Layout } from "../../codec/layout.ts";
import { coolingDevice } from "./cooling_device.ts";
import { currentProbe, temperatureProbe, voltageProbe } from "./probes.ts";

export const SENSOR_LAYOUTS: readonly Layout[] = [
  voltageProbe,
  coolingDevice,
  temperatureProbe,
  currentProbe,
];
