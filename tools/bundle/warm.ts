/** Writes the code caches. V8 compiles a function when it is first called, so this makes calls. */

import { loadCommand } from "./loader.ts";

const TABLE = "testdata/server.bin";

/** Each cache holds what its own calls and all earlier ones have run. */
const CALLS: Readonly<Record<string, readonly string[][]>> = {
  query: [["memory.devices[size>0].serial", TABLE], ["bios.vendor", "testdata/ovmf"]],
  general: [["--from-dump", TABLE], ["-s", "system-uuid", TABLE]],
};

const folder = Deno.args[0]!;
const [{ main }, core] = loadCommand(folder);
for (const [cache, calls] of Object.entries(CALLS)) {
  for (const words of calls) if (await main(words) !== 0) Deno.exit(1);
  Deno.writeFileSync(`${folder}/${cache}.cache`, core.createCachedData());
}
