import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { dmiq, fileWith, SERVER } from "../support/command.ts";
import { latin1, utf16 } from "../support/encodings.ts";

Deno.test("-e exits 1 for false, null and a list of nothing but nulls", async () => {
  const statuses = {
    "memory.total >= 128GiB": 0,
    "memory.total > 128GiB": 1,
    "system.hypervisor": 1,
    "memory.devices[not installed].serial": 1,
    "memory.devices[size > 1TiB]": 1,
    "memory.devices.serial": 0,
    "memory.devices | count": 2,
    "memory.devices.installed": 2,
    "memory.devices | one": 4,
  };
  for (const [query, status] of Object.entries(statuses)) {
    assertEquals((await dmiq(["-e", query, SERVER])).status, status, query);
  }
});

Deno.test("a query file may have comments, and be saved in any usual way", async () => {
  const text = "# Größe\r\nmemory.devices[locator == $slot]  # one socket\r\n  .serial\r\n";
  for (const saved of [text, `\ufeff${text}`, utf16(`\ufeff${text}`, true), latin1(text)]) {
    const { out } = await dmiq(["-f", fileWith(saved), "--arg", "slot=A2", SERVER]);
    assertEquals(out, "4A10C002\n");
  }
});

Deno.test("an endless query file is refused", async () => {
  const { status, err } = await dmiq(["-f", "/dev/zero", SERVER]);
  assertEquals(status, 2);
  assertStringIncludes(err, "64 KiB");
});

Deno.test("a bad query fails before any table is read", async () => {
  const { status, err } = await dmiq(["system.serial_number", "/nonexistent"]);
  assertEquals(status, 2);
  assertMatch(err, /\^+.*\bserial\b/s);
});

Deno.test("a format with no query prints the whole graph", async () => {
  assertEquals(await dmiq(["--json", "--from-dump", SERVER]), await dmiq(["$", SERVER]));
});

Deno.test("--check prints the type, checks the options and reads no table", async () => {
  assertEquals((await dmiq(["--check", "memory.devices.size"])).out, "list of size\n");
  assertEquals((await dmiq(["--fleet", "--check", "machines | count"])).out, "number\n");
  assertEquals((await dmiq(["--check", "-f", fileWith("bios.vendor")])).out, "text\n");
  assertEquals((await dmiq(["--check", "bios.vendr"])).status, 2);
  assertEquals((await dmiq(["--check", "-o", "plain", "bios"])).status, 2);
});

Deno.test("--schema gives types, units, value names and meanings", async () => {
  const lines = (await dmiq(["--schema", "memory.devices"])).out.split("\n");
  const row = (name) => lines.find((line) => line.startsWith(`memory.devices.${name}\t`));
  assertMatch(row("speed"), /\tnumber \(MT\/s\)\tThe module's top speed$/);
  assertMatch(row("type"), /\tenum\t.*"DDR4"/);
  assertMatch(row("array"), /\tlink to /);
  const [size] = JSON.parse((await dmiq(["--json", "--schema", "memory.devices.size"])).out);
  assertEquals([size.path, size.type, size.unit], ["memory.devices.size", "size", "bytes"]);
  assertStringIncludes((await dmiq(["--schema"])).out, "\nsystem.serial\ttext\t");
  assertMatch((await dmiq(["--schema", "memory.device"])).err, /devices/);
});
