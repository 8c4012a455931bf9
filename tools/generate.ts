/** `deno task generate`: writes every generated file. */

import { ensureDir } from "@std/fs";
import { dirname } from "@std/path";
import { GENERATED, generated } from "./generated.ts";

for (const path of Object.keys(GENERATED)) {
  await ensureDir(dirname(path));
  await Deno.writeFile(path, await generated(path));
}
