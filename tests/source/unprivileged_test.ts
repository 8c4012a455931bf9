import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { dmiq, folderWith } from "../support/command.ts";

// The files that only root may read are left out, which has the same effect for any user.
const ID_FILES = Object.fromEntries(
  Object.entries({
    bios_vendor: "Example",
    bios_version: "2.10.2",
    bios_date: "03/14/2024",
    bios_release: "2.10",
    sys_vendor: "Example",
    product_name: "RS220  ",
    product_version: "",
    chassis_type: "23",
  }).map(([name, text]) => [`sys/class/dmi/id/${name}`, `${text}\n`]),
);

function udev(...devices) {
  const lines = devices.flatMap((device, i) =>
    Object.entries(device).map(([key, value]) => `E:MEMORY_DEVICE_${i}_${key}=${value}\n`)
  );
  return { "run/udev/data/+dmi:id": `I:123\nE:ID_VENDOR=Example\n${lines.join("")}` };
}

const FILLED = {
  SIZE: 2 ** 35,
  LOCATOR: "A1",
  TYPE: "DDR4",
  TYPE_DETAIL: "Synchronous Registered (Buffered)",
  SPEED_MTS: 3200,
  MANUFACTURER: "80AD000080AD",
  SERIAL_NUMBER: "0012345",
  CONFIGURED_VOLTAGE: 1,
};
const EMPTY = { PRESENT: 0, LOCATOR: "A2", TYPE: "Unknown", SERIAL_NUMBER: "NO DIMM" };

const on = (files, ...args) => dmiq(args, { root: folderWith({ ...ID_FILES, ...files }) });

async function assertRefused(files, args, wanted) {
  const { status, out, err } = await on(files, ...args);
  assertEquals([status, out], [3, ""], args.join(" "));
  assertStringIncludes(err, `cannot tell ${wanted}`);
  assertMatch(err, /sudo/);
}

Deno.test("without the table, the public files give typed values", async () => {
  const query = "{bios.vendor, bios.release_date, new: bios.revision > '2.9', system.product, " +
    "system.version, chassis.type, baseboard.product ?? 'none'}";
  const { status, out } = await on({}, query.replace("baseboard.product", "board: $&"));
  assertEquals([status, out], [
    0,
    "Example\t2024-03-14\ttrue\tRS220\t-\tRack Mount Chassis\tnone\n",
  ]);
});

Deno.test("without the table, -s answers from the public files", async () => {
  assertEquals((await on({}, "-s", "bios-vendor")).out, "Example\n");
  assertEquals((await on({}, "-s", "chassis-type")).out, "Rack Mount Chassis\n");
  assertEquals((await on({}, "-s", "system-version")).out, "Not Specified\n");
});

Deno.test("what may not be read is an error that names it, never null or an empty list", async () => {
  const needs = {
    "system.serial": "system.serial",
    "system.serial ?? 'none'": "system.serial",
    "system.uuid": "system.uuid",
    "bios.rom_size": "bios.rom_size",
    "bios.handle": "bios.handle",
    "baseboards": "baseboards",
    "processors | count": "processors",
    "memory.devices": "memory.devices",
    "memory.total": "memory.total",
    "oem_strings": "oem_strings",
    "records": "the table's records",
    "smbios.version": "the SMBIOS version",
  };
  for (const [query, wanted] of Object.entries(needs)) await assertRefused({}, [query], wanted);
  await assertRefused({}, ["-s", "system-serial-number"], "system.serial");
  await assertRefused({}, ["-s", "processor-version"], "processor-version");
  for (const args of [[], ["--json"], ["-t", "0"], ["--dump-bin", "-"]]) {
    await assertRefused({}, args, "");
  }
});

Deno.test("udev's properties give the memory devices", async () => {
  const query = "memory.devices.{locator, size, installed, speed, vendor, serial}";
  assertEquals(
    (await on(udev(FILLED, EMPTY), query)).out,
    "A1\t34359738368\ttrue\t3200\tSK Hynix\t0012345\nA2\t0\tfalse\t-\t-\t-\n",
  );
  assertEquals((await on(udev(FILLED, EMPTY, FILLED), "memory.total | human")).out, "64 GiB\n");
});

Deno.test("what udev rounds, does not know or leaves out is not passed on", async () => {
  const unsure = udev({ ...FILLED, TYPE: "<OUT OF SPEC>", SPEED_MTS: 65535 });
  for (const name of ["configured_voltage", "type", "speed", "part_number", "array"]) {
    await assertRefused(unsure, [`memory.devices.${name}`], `memory.devices.${name}`);
  }
  const flash = { ...FILLED, TYPE: "Flash", SIZE: 2 ** 21 };
  await assertRefused(udev(FILLED, flash), ["memory.total"], "memory.devices.array");
});
