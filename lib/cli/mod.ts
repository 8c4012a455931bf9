/** The command. */

import { systemHost } from "./host.ts";
import { run } from "./run.ts";

/** Does what the arguments say, and gives the exit status. */
export function main(words: readonly string[]): Promise<number> {
  return run(words, systemHost());
}
