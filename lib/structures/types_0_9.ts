import type { Layout } from "../codec/layout.ts";
import { baseboard } from "./baseboard.ts";
import { bios } from "./bios.ts";
import { cache } from "./cache.ts";
import { chassis } from "./chassis.ts";
import { connector } from "./connector.ts";
import { memoryController } from "./memory_controller.ts";
import { memoryModule } from "./memory_module.ts";
import { processor } from "./processor.ts";
import { slot } from "./slot.ts";
import { system } from "./system.ts";

export const TYPES_0_9: readonly Layout[] = [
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
];
