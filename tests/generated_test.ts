import { assert, equal } from "@std/assert";
import { join } from "@std/path";
import { GENERATED, generated } from "../tools/generated.ts";
import { PROJECT } from "./support/command.ts";

for (const path of Object.keys(GENERATED)) {
  Deno.test(`${path} is fresh`, async () => {
    const stored = Deno.readFileSync(join(PROJECT, path));
    assert(equal(stored, await generated(path)), "it is stale; run: deno task generate");
  });
}
