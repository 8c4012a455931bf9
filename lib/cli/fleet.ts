/** Gathers every machine for a query that runs once on all of them. */

import type { Machine } from "../graph/machine.ts";
import type { Inputs } from "./inputs.ts";
import type { Session } from "./session.ts";

/** Prints nothing when no machine could be read: an empty fleet's answer would be a false one. */
export async function answerForFleet(
  session: Session,
  inputs: Inputs,
  describe: (machines: Machine[]) => string,
): Promise<void> {
  const machines: Machine[] = [];
  await inputs.each((machine) => {
    inputs.heedWarnings(machine);
    machines.push(machine);
    return "";
  });
  if (machines.length === 0) return;
  const output = describe(machines);
  for (const machine of machines) inputs.heedWarnings(machine);
  session.console.print(output);
}
