/** Batteries, supplies and timed power-on. */

import type { Layout } from "../../codec/layout.ts";
import { battery } from "./battery.ts";
import { powerControls } from "./power_controls.ts";
import { powerSupply } from "./power_supply.ts";

export const POWER_LAYOUTS: readonly Layout[] = [battery, powerControls, powerSupply];
