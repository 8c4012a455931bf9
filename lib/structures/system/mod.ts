/** The machine as a whole, and the table's own records. */

import type { Layout } from "../../codec/layout.ts";
import { additionalInformation } from "./additional_information.ts";
import { baseboard } from "./baseboard.ts";
import { chassis } from "./chassis.ts";
import { group } from "./group.ts";
import { endOfTable, inactive } from "./markers.ts";
import { biosLanguage, configurationOptions, oemStrings } from "./string_lists.ts";
import { stringProperty } from "./string_property.ts";
import { system } from "./system.ts";

export const SYSTEM_LAYOUTS: readonly Layout[] = [
  system,
  baseboard,
  chassis,
  oemStrings,
  configurationOptions,
  biosLanguage,
  group,
  additionalInformation,
  stringProperty,
  inactive,
  endOfTable,
];
