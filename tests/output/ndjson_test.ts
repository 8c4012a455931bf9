import { assertEquals } from "@std/assert";
import { answer, fileWith, SERVER } from "../support/command.ts";
import {
  hostileTable,
  inPython,
  LOCATORS,
  MODULES,
  ODD_NAME,
  printed,
  SERIALS,
  testWithPython,
} from "./support.ts";

testWithPython("json", "Python reads each serial back from a line of its own", async () => {
  const source = fileWith(hostileTable(), ODD_NAME);
  const text = await printed("ndjson", MODULES, "--with-source", source);
  assertEquals(
    await inPython("json", "[json.loads(line) for line in text.read().splitlines()]", text),
    SERIALS.map((serial, i) => ({ source, locator: LOCATORS[i], serial })),
  );
});

Deno.test("every line is an object, whose keys the query alone decides", async () => {
  const cases = {
    "memory.total": '{"total":137438953472}\n',
    "0xFFFFFFFFFFFFFFFF": '{"value":18446744073709551615}\n',
    "power_supplies.serial": '{"serial":"PS8A0117"}\n{"serial":"PS8A0118"}\n',
    "batteries": "",
    "batteries[0].{name, serial}": '{"name":null,"serial":null}\n',
    "power_supplies | take(1) | to_map(location, serial)": '{"value":{"PSU1":"PS8A0117"}}\n',
  };
  for (const [query, lines] of Object.entries(cases)) {
    assertEquals(await printed("ndjson", query, SERVER), lines, query);
  }
});

Deno.test("whole records are those of the JSON output", async () => {
  for (const query of ["memory.devices", "records"]) {
    const lines = (await printed("ndjson", query, SERVER)).trimEnd().split("\n");
    assertEquals(lines.map((line) => JSON.parse(line)), await answer(query, SERVER));
  }
});

Deno.test("source is a key only once", async () => {
  const own = await printed("ndjson", '{source: "mine"}', "--with-source", SERVER);
  assertEquals(JSON.parse(own), { source: SERVER, result_source: "mine" });
  const whole = await printed("ndjson", "$", "--with-source", SERVER);
  assertEquals(whole.split(`"source":${JSON.stringify(SERVER)}`).length, 2);
});
