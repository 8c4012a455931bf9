/** Compares two machines, or a saved one with this one. */

import { type Diff, diffMachines, isComplete } from "../../diff/diff.ts";
import { diffJson } from "../../diff/json.ts";
import { reportLines } from "../../diff/report.ts";
import { ifAvailable, InputError, UsageError } from "../../errors.ts";
import type { Machine } from "../../graph/machine.ts";
import { naming } from "../../source/files.ts";
import { Inputs } from "../inputs.ts";
import { namedFormat } from "../printers.ts";
import type { Mode } from "../session.ts";

export const diff: Mode = async (session, args) => {
  const { console } = session;
  const isJson = namedFormat(args, ["json"]) !== undefined;
  const inputs = new Inputs(session, args);
  const [oldPath, newPath, extra] = inputs.paths;
  if (oldPath === undefined || extra !== undefined) {
    throw new UsageError("--diff takes OLD and NEW, or OLD alone to compare it with this machine");
  }
  async function open(path: string | undefined, isLast: boolean): Promise<Machine> {
    const machine = await inputs.open(path, isLast);
    try {
      inputs.reportWarningsOf(machine);
    } catch (error) {
      throw naming(machine.inventory.source, error);
    }
    return machine;
  }

  const result = diffMachines(await open(oldPath, false), await open(newPath, true));
  if (result.compared === 0 && result.changes.length === 0 && !isComplete(result)) {
    throw incomplete("the two have no part in common to compare", result);
  }
  if (isJson) console.print(diffJson(result));
  else console.printLines(reportLines(result, console.screen));
  if (result.changes.length > 0) session.conclude("found");
  // Without root the comparison is partial, so it fails.
  else if (!ifAvailable(() => result.new.machine.records())) {
    throw incomplete("only a few values were compared", result);
  }
  if (args.has("strict") && !isComplete(result)) {
    throw incomplete("not everything could be compared (refused by --strict)", result);
  }
};

function incomplete(what: string, diff: Diff): InputError {
  const reason = diff.new.limit ?? diff.old.limit ?? "save the table with dmiq --dump-bin";
  return new InputError("unavailable", `${what}: ${reason}`);
}
