/** Writes the code cache. V8 compiles a function when it is first called, so this makes calls. */

import { CACHE_FILE, loadCommand } from "./loader.ts";

const TABLE = "testdata/server.bin";

/** Every run pays for the size of the cache, so it holds only the commonest jobs. */
const CALLS: readonly string[][] = [
  ["memory.devices[size>0].serial", TABLE],
  ["bios.vendor", "testdata/ovmf"],
  ["-s", "system-uuid", TABLE],
  ["--from-dump", TABLE],
];

const folder = Deno.args[0]!;
const [{ main }, core] = loadCommand(folder);
for (const words of CALLS) if (await main(words) !== 0) Deno.exit(1);
Deno.writeFileSync(`${folder}/${CACHE_FILE}`, core.createCachedData());
