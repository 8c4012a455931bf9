/** What manages and guards the machine. */

import type { Layout } from "../../codec/layout.ts";
import { managementComponent } from "./component.ts";
import { managementDevice } from "./device.ts";
import { hardwareSecurity } from "./hardware_security.ts";
import { hostInterface } from "./host_interface.ts";
import { ipmiDevice } from "./ipmi_device.ts";
import { remoteAccess } from "./remote_access.ts";
import { systemReset } from "./system_reset.ts";
import { managementThreshold } from "./threshold.ts";

export const MANAGEMENT_LAYOUTS: readonly Layout[] = [
  systemReset,
  hardwareSecurity,
  remoteAccess,
  managementDevice,
  managementComponent,
  managementThreshold,
  ipmiDevice,
  hostInterface,
];
