/** A complaint about an option, in dmidecode's words. */

import { UsageError } from "../errors.ts";
import { escapeControls } from "../output/escape.ts";

/** Scripts may look for these messages, so they are printed as they are. */
export class DmidecodeUsageError extends UsageError {
  constructor(...lines: string[]) {
    super(lines.map(escapeControls).join("\n"));
  }
}
