import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { dump, record } from "../support/builder.ts";
import { dmiq, fileWith, SERVER, shell, testWith } from "../support/command.ts";
import { bios, system } from "../support/records.ts";

const AS_DMIDECODE = { name: "dmidecode" };

Deno.test("called as dmidecode, it has that banner and version, and exits 1 for 3", async () => {
  assertMatch((await dmiq(["--from-dump", SERVER], AS_DMIDECODE)).out, /^# dmidecode 3\.7\n/);
  assertMatch((await dmiq(["--from-dump", SERVER])).out, /^# dmiq \d+\.\d+\.\d+\n/);
  assertEquals((await dmiq(["-V"], AS_DMIDECODE)).out, "3.7\n");
  assertEquals((await dmiq([], AS_DMIDECODE)).status, 1);
  assertEquals((await dmiq(["-t", "x"], AS_DMIDECODE)).status, 2);
});

Deno.test("--compat goes before DMIQ_COMPAT", async () => {
  const older = { env: { DMIQ_COMPAT: "3.6" } };
  assertMatch((await dmiq(["-qt0", SERVER], older)).out, /^BIOS Information\n.*ROM Size: 32 MB/s);
  assertMatch((await dmiq(["-qt0", "--compat=3.7", SERVER], older)).out, /ROM Size: 32 MiB/);
});

Deno.test("the lists of keywords have one to a line", async () => {
  assertEquals((await dmiq(["--list-strings"])).out.trimEnd().split("\n").length, 26);
  assertMatch((await dmiq(["--list-types"])).out, /^bios\nsystem\n(\w+\n){6}slot\n$/);
});

Deno.test("a missing OEM string is a failure", async () => {
  const { status, out, err } = await dmiq(["--oem-string", "3", SERVER]);
  assertEquals([status, out], [3, ""]);
  assertStringIncludes(err, "No OEM string number 3");
});

Deno.test("an escape character in a string becomes a dot", async () => {
  const bytes = dump([system("a\x1b[2Jb")]);
  assertEquals((await dmiq(["-s", "system-serial-number", bytes])).out, "a.[2Jb\n");
  assertStringIncludes((await dmiq(["-ut1", bytes])).out, "\t\ta.[2Jb\n");
});

Deno.test("a newer table gets dmidecode's notice", async () => {
  const notice = async (version) =>
    (await dmiq(["--from-dump", dump([bios()], { version })])).out.includes("newer than version");
  assertEquals([await notice([3, 9, 0]), await notice([3, 10, 0])], [false, true]);
});

Deno.test("-t and -H with a format give each record its own fields", async () => {
  const typed = async (...args) => JSON.parse((await dmiq([...args, "--json", SERVER])).out);
  const [array, device] = await typed("-t", "memory");
  assertEquals([array.dmi_type, array.device_count, device.size], [16, 8, 2 ** 35]);
  assertEquals((await typed("-H", "0xC000")).map((r) => r.strings), [["Vendor data"]]);
  assertEquals(await typed("-t", "22"), []);
});

Deno.test("saved text serves the text view, -s and --oem-string as its table does", async () => {
  const saved = fileWith((await dmiq(["--compat", "3.6", "--from-dump", SERVER])).out);
  const body = async (args, input) => (await dmiq([...args, input])).out.replace(/^#.*?\n\n/s, "");
  const calls = [
    "--from-dump",
    "-q --from-dump",
    "-t memory",
    "-H 1024",
    "-s system-uuid",
    "--oem 2",
  ];
  for (const args of calls.map((call) => call.split(" "))) {
    assertEquals(await body(args, saved), await body(args, SERVER), args.join(" "));
  }
  for (const args of [["-u"], ["--dump-bin", "-"]]) {
    const { status, out, err } = await dmiq([...args, saved]);
    assertEquals([status, out], [3, ""]);
    assertStringIncludes(err, "needs the table's bytes");
  }
});

Deno.test("an excerpt refuses the types and keywords that it lacks", async () => {
  const excerpt = fileWith((await dmiq(["-t", "17", SERVER])).out);
  assertEquals((await dmiq(["-t", "memory", excerpt])).status, 0);
  for (const args of [["-t", "4"], ["-H", "0"], ["-s", "bios-vendor"], ["--oem-string", "count"]]) {
    assertEquals((await dmiq([...args, excerpt])).status, 3, args.join(" "));
  }
});

Deno.test("a type 34 of length 0x10 is mended, unless quirks are off", async () => {
  const swallowed = [...new TextEncoder().encode("LM78-")];
  const bytes = dump([record(34, 0x10, { 0x04: [1, 4], 0x0b: swallowed }, { strings: ["2"] })]);
  assertMatch((await dmiq(["-t34", bytes])).out, /34, 16 bytes\n.*\n\tDescription: LM78-2\n/);
  assertMatch((await dmiq(["-t34", "--no-quirks", bytes])).out, /\tDescription: 2\n/);
});

testWith(["jc"], "jc parses the text view", async () => {
  const records = JSON.parse((await shell(`dmiq --from-dump ${SERVER} | jc --dmidecode`)).out);
  const serials = records.filter(({ type }) => type === 17).map((r) => r.values.serial_number);
  assertEquals(serials.filter(Boolean), ["4A10C001", "4A10C002", "4A10C003", "71E2F0B4"]);
  assertEquals(records[0].description, "Platform Firmware Information");
});
