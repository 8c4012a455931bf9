import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { answer, PROJECT, SERVER } from "../support/command.ts";
import { server } from "../support/machines.ts";
import { fieldMap, mapped } from "./support.ts";

Deno.test("each query in the guide gives what the Map beside it gives", async () => {
  const page = Deno.readTextFileSync(join(PROJECT, "docs/python-dmidecode.md"));
  const rows = [
    ...page.split("## A query in place")[1].matchAll(/^\|.+?\| (.+?) +\| `(.+)` +\|$/gm),
  ];
  assert(rows.length > 10);
  for (const [, cell, query] of rows) {
    const result = await answer(query.replaceAll("\\|", "|"), SERVER);
    const attributes = /^`([^`]+)`$/.exec(cell)?.[1];
    if (!attributes) continue;
    const key = attributes.includes("keytype") ? "" : 'keytype="constant" key="k"';
    assertEquals(await mapped(fieldMap(`<Map ${key} ${attributes}/>`), server()), result, query);
  }
});
