import { systemHost } from "./lib/cli/host.ts";
import { run } from "./lib/cli/run.ts";

Deno.exit(await run(Deno.args, systemHost()));
