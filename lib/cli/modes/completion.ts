/** `--completion`: prints a shell's script or, given operands, answers that script. */

import { UsageError } from "../../errors.ts";
import { completeCommand } from "../completion/command.ts";
import { readLine } from "../completion/line.ts";
import { SHELLS } from "../completion/shells.ts";
import type { Mode } from "../session.ts";

export const completion: Mode = async ({ console, host }, args) => {
  host.dropPermissions();
  const name = args.value("completion")!;
  if (!Object.hasOwn(SHELLS, name)) {
    const names = Object.keys(SHELLS).join(", ");
    throw new UsageError(`there is no completion for '${name}'; use one of ${names}`);
  }
  const shell = SHELLS[name]!;
  const [text, ...details] = args.operands;
  if (text === undefined) return console.print(shell.script);
  const line = readLine(text, shell.dialect(details));
  console.print(shell.reply(await completeCommand(line), line, details));
};
