import { assertEquals, assertStringIncludes } from "@std/assert";
import { dmiq, SERVER, testWith } from "../support/command.ts";
import { hostileTable, printed, readBy, SERIAL_LIST, SERIALS } from "./support.ts";

for (const shell of ["bash", "dash", "zsh"]) {
  testWith([shell], `eval in ${shell} gives each serial back, and runs nothing`, async () => {
    const text = await printed("env", SERIAL_LIST, hostileTable());
    const variables = ["COUNT", ...SERIALS.keys()].map((key) => `"$DMI_SERIAL_${key}"`);
    const SCRIPT = `eval "$(cat)"; printf '%s\\0' ${variables.join(" ")}`;
    const values = await readBy(`${shell} -c "$SCRIPT"`, text, { SCRIPT });
    assertEquals(values.split("\0"), [String(SERIALS.length), ...SERIALS, ""]);
  });
}

Deno.test("a key from the firmware can only name a variable of dmiq's", async () => {
  for (const index of SERIALS.keys()) {
    const query = `[memory.devices[${index}]] | to_map(serial, rank)`;
    assertEquals((await printed("env", query, hostileTable())).replace(/^DMI_\w+/, ""), "='2'\n");
  }
});

Deno.test("null empties its variables, and a list has a count", async () => {
  assertEquals(
    await printed("env", "{b: batteries[0].{name}, none: batteries.name, memory.total}", SERVER),
    "DMI_B_NAME=''\nDMI_NONE_COUNT='0'\nDMI_TOTAL='137438953472'\n",
  );
});

Deno.test("keys that would share a variable fail with nothing printed", async () => {
  const { status, out, err } = await dmiq(["-o", "env", '["a-b", "A_B"] | to_map(@)', SERVER]);
  assertEquals([status, out], [4, ""]);
  assertStringIncludes(err, "would set DMI_A_B twice");
});
