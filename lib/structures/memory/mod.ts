/** Memory sockets, modules, addresses and errors. */

import type { Layout } from "../../codec/layout.ts";
import { memoryArray } from "./array.ts";
import { memoryArrayMapping } from "./array_mapping.ts";
import { memoryChannel } from "./channel.ts";
import { memoryController } from "./controller.ts";
import { memoryDevice } from "./device.ts";
import { memoryDeviceMapping } from "./device_mapping.ts";
import { memoryError32, memoryError64 } from "./error.ts";
import { memoryModule } from "./module.ts";

export const MEMORY_LAYOUTS: readonly Layout[] = [
  memoryController,
  memoryModule,
  memoryArray,
  memoryDevice,
  memoryError32,
  memoryArrayMapping,
  memoryDeviceMapping,
  memoryError64,
  memoryChannel,
];
