/** Gathers every machine for a query that runs once on all of them. */

import { InputError } from "../errors.ts";
import type { Machine } from "../graph/machine.ts";
import { naming } from "../source/files.ts";
import type { Inputs } from "./inputs.ts";
import type { Session } from "./session.ts";

type Describe = (machines: Machine[]) => string;

/** Prints nothing when no machine could be read: an empty fleet's answer would be a false one. */
export async function answerForFleet(
  session: Session,
  inputs: Inputs,
  describe: Describe,
): Promise<void> {
  const machines: Machine[] = [];
  await inputs.each((machine) => {
    inputs.heedWarnings(machine);
    machines.push(machine);
    return "";
  });
  if (machines.length === 0) return;
  let output: string;
  try {
    output = describe(machines);
  } catch (error) {
    const culprit = error instanceof InputError && failingAlone(machines, describe, error);
    throw culprit ? naming(culprit.inventory.source, error) : error;
  }
  for (const machine of machines) {
    try {
      inputs.heedWarnings(machine);
    } catch (error) {
      throw naming(machine.inventory.source, error);
    }
  }
  session.console.print(output);
}

/** The first machine that gives this error as a fleet of one. A table's bytes lack nothing. */
function failingAlone(machines: Machine[], describe: Describe, error: Error): Machine | undefined {
  return machines.filter(({ inventory }) => !inventory.table).find((machine) => {
    try {
      describe([machine]);
      return false;
    } catch (own) {
      return own instanceof InputError && own.message === error.message;
    }
  });
}
