import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { join } from "@std/path";
import { concat, dump, END, entryPoint32, legacyEntryPoint } from "../support/builder.ts";
import { dmiq, fileWith, SERVER, shell, tempFolder, testWith } from "../support/command.ts";
import { bios, system } from "../support/records.ts";

const fresh = () => join(tempFolder(), "out.bin");

Deno.test("--dump-bin writes a file that only its owner may read", async () => {
  const path = fresh();
  const { status, out } = await dmiq(["--from-dump", SERVER, "--dump-bin", path]);
  assertEquals(status, 0);
  assertStringIncludes(out, `# Writing 24 bytes to ${path}.\n`);
  assertEquals(Deno.readFileSync(path), Deno.readFileSync(SERVER));
  assertEquals(Deno.statSync(path).mode & 0o777, 0o600);
});

Deno.test("--dump-bin refuses an existing file, and a symbolic link even if it dangles", async () => {
  const existing = fileWith("precious");
  const [link, dangling, target] = [fresh(), fresh(), fresh()];
  Deno.symlinkSync(existing, link);
  Deno.symlinkSync(target, dangling);
  for (const path of [existing, link, dangling]) {
    const { status, out, err } = await dmiq(["--dump-bin", path, SERVER]);
    assertEquals([status, out], [3, ""]);
    assertMatch(err, /exists already/);
  }
  assertEquals([Deno.readTextFileSync(existing), existsSync(target)], ["precious", false]);
});

Deno.test("--dump-bin leaves nothing behind when reading or writing fails", async () => {
  const path = fresh();
  assertEquals((await dmiq(["--dump-bin", path, new Uint8Array(9)])).status, 3);
  const { status, err } = await shell(
    `trap '' XFSZ; ulimit -f 1; dmiq --dump-bin ${path} ${SERVER}`,
  );
  assertEquals([status, existsSync(path)], [3, false]);
  assertMatch(err, /cannot write/);
});

Deno.test("--dump-bin refuses a terminal, and several machines", async () => {
  assertEquals((await dmiq(["--dump-bin", "-", SERVER], { columns: 80 })).status, 2);
  assertEquals((await dmiq(["--dump-bin", fresh(), SERVER, SERVER])).status, 2);
});

testWith(["dmidecode"], "dmidecode reads back a dump of any form", async () => {
  const records = [bios(), system()];
  const table = concat(...records, END);
  const far = { address: 0x7f000000 };
  const inputs = [
    [dump(records, far)],
    [dump(records, { ...far, version: [2, 7] })],
    [dump(records, { ...far, version: [2, 1], entry: entryPoint32, entryLength: 0x1e })],
    [dump(records, { ...far, version: [2, 1], entry: legacyEntryPoint })],
    [table],
    [table, "--smbios-version", "2.4"],
  ];
  for (const input of inputs) {
    const path = fresh();
    await dmiq(["--dump-bin", path, ...input]);
    const read = await shell(`PATH=$PATH:/usr/sbin dmidecode --from-dump ${path} -t 1`);
    assertStringIncludes(read.out, "Serial Number: S-1");
    assertEquals(read.err, "");
  }
});
