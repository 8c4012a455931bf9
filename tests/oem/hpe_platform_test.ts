import { assertEquals, assertObjectMatch } from "@std/assert";
import { dword, qword, record, word } from "../support/builder.ts";
import { ascii, proliant } from "./machines.ts";

const gen10 = proliant("Gen10");

Deno.test("other ROMs appear only where they exist", () => {
  const roms = (file) => record(193, 9, { 4: 1, 5: "v1.00", 7: file, 8: "01/02/2020" });
  assertEquals(gen10.fields(roms("oem.bin")), {
    redundant_rom_version: "v1.00",
    oem_rom_file: "oem.bin",
    oem_rom_date: "2020-01-02",
    oem_rom_date_text: "01/02/2020",
  });
  assertEquals(gen10.lines(roms("  x")), ["Redundant ROM Version: v1.00"]);
  assertEquals(proliant("Gen12").lines(roms(0)), []);
});

Deno.test("legacy ports, the system ID, the rack and the feature words", () => {
  assertObjectMatch(gen10.fields(record(194, 5, { 4: 0x11 })), {
    serial_port_a: true,
    serial_port_b: false,
    virtual_serial_port: true,
  });
  assertEquals(gen10.fields(record(195, 7, { 4: "$1", 5: [22, 2] })), {
    id: "$1",
    platform_id: "22:2",
  });
  assertObjectMatch(gen10.fields(record(204, 11, { 7: "3 ", 8: 16, 10: "E1" })), {
    server_bay: "3",
    enclosure_bay_count: 16,
    enclosure_serial: "E1",
  });
  assertObjectMatch(gen10.fields(record(219, 20, { 16: dword(0x1000) })), {
    icru: false,
    uefi: true,
  });
  assertEquals(gen10.lines(record(219, 19)).length, 2);
});

Deno.test("a processor's optional lines", () => {
  const bytes = record(197, 32, {
    4: word(0x400),
    7: 3,
    8: [0xff, 2],
    12: dword(0x100),
    16: qword(0xfedcba9876543210n),
    26: ascii(" SR 1A"),
  });
  const fields = {
    processor: 0x400,
    bootstrap: true,
    physical_slot: null,
    physical_socket: 2,
    max_power: null,
    x2apic_id: 0x100,
    uuid: "fedcba9876543210",
    s_spec: "SR1A",
  };
  assertObjectMatch(gen10.fields(bytes), fields);
  assertObjectMatch(gen10.fromText(bytes), fields);
  assertEquals(gen10.lines(bytes, true), [
    "APIC ID: 0",
    "BSP: Yes",
    "x2APIC: Yes",
    "Advanced Thermal Margining: No",
    "Physical Socket: 2",
    "x2APIC ID: 0x00000100",
    "UUID: 0xfedcba9876543210",
    "QDF/S-SPEC: SR1A",
  ]);
  assertEquals(gen10.lines(record(197, 32, { 26: ascii("      ") })).at(-1), "QDF/S-SPEC: ");
  assertEquals(gen10.fields(record(211, 7, { 4: word(0x400) })), {
    processor: 0x400,
    tcontrol: null,
  });
});

Deno.test("microcode patches are worded by the machine's class of processor", () => {
  const cpu = (family, more) => record(4, 0x2a, { 6: 0xfe, 0x28: word(family), ...more });
  const entry = [...dword(0x2a), 0x21, 0x20, 0x28, 0x02, ...dword(0x8310)];
  const bytes = record(199, 30, { 4: [...entry, ...entry] });
  const rest = ["\tDate: 2021-02-28", "\tPatch: 0x2A"];
  const cases = [
    [[cpu(0x02), cpu(0xb3)], ["CPU ID: Type 0, Family 3, Model 1, Stepping 0"]],
    [[cpu(0x6b)], ["CPU ID: Family 23, Model 49, Stepping 0"]],
    [[cpu(0x258)], ["CPU ID: Processor Identity 0x00008310", ""]],
    [[cpu(0x101, { 0x26: word(0x200) })], [
      "Signature: JEP-106 Bank 0x00 Manufacturer 0x00, SoC ID 0x8310, SoC Revision 0x00000000",
    ]],
    [[cpu(0xd0)], []],
  ];
  for (const [cpus, opening] of cases) {
    const server = proliant("Gen10", ...cpus);
    const patch = {
      signature: opening[0]?.split(": ")[1] ?? null,
      date: "2021-02-28",
      revision: 0x2a,
    };
    assertEquals(server.lines(bytes), [...opening, ...rest, ...opening, ...rest]);
    assertObjectMatch(server.fields(bytes), { patches: [patch, patch] });
    assertObjectMatch(server.fromText(bytes), { patches: [patch, patch] });
  }
  assertEquals(proliant("Gen10", cpu(0x6b)).fields(bytes).patches[0].cpu_id, 0x830f10);
  assertEquals(
    gen10.fields(record(199, 16, { 8: [0x21, 0x20, 0x30, 0x02] })).patches[0].date,
    null,
  );
});

Deno.test("the CRU's address adds its offset, and needs the signature", () => {
  const cru = (signature) =>
    record(212, 24, {
      4: ascii(signature),
      8: qword(2n ** 64n - 1n),
      16: dword(0x4000),
      20: dword(17),
    });
  const g7 = proliant("G7");
  assertEquals(g7.fields(cru("$CRU")), { signature: "$CRU", address: 16, size: 0x4000 });
  assertEquals(g7.lines(cru("$CR\x01")), ["Signature: 0x01524324"]);
});

Deno.test("each format of a firmware version", () => {
  const version = (format, data = [0x92, 0x83, 3, 4, 5, 6, 7, 0x88, 9, 10, 11, 12]) =>
    record(216, 23, { 8: format, 9: data });
  const expected = {
    0x01: "0x03 B.0x12",
    0x02: "9.2",
    0x03: null,
    0x04: "9.2.3",
    0x05: "3.4.6.7",
    0x06: "131.146",
    0x07: "v146.131 (03/04/1541)",
    0x08: "1541.33682",
    0x09: "146.131.1027",
    0x0a: "146.131.3 Build 4",
    0x0b: "1027.33682 -2012805627",
    0x0c: "33682.1027.1541.34823",
    0x0d: "146",
    0x0e: "146.131.3.1284",
    0x0f: "33682.1027.1541.34823 (09/10/3083)",
    0x10: ".....56",
    0x11: "04038392",
    0x12: "146.131",
    0x13: "0x92.0x83.0x03",
    0x14: "146.131.3.4",
    0x15: null,
  };
  for (const [format, text] of Object.entries(expected)) {
    assertEquals(gen10.fields(version(+format)).version_data, text, `format ${format}`);
    assertEquals(gen10.lines(version(+format))[3], `Version Data: ${text ?? "Reserved"}`);
  }
  assertEquals(gen10.fields(version(1, [0x12, 0x15])).version_data, "0x15");
  assertEquals(proliant("Gen9").fields(version(5)).version_data, "9.2.3");
  assertEquals(proliant("Gen11").fields(version(5)).version_data, null);
  assertEquals(gen10.lines(version(0))[3], "Version Data: No Version Data");
});

Deno.test("a trusted module tells nothing more when it is absent", () => {
  const module = (status) =>
    record(224, 12, { 4: [status, 0x06, 0x12, 0x0b], 8: word(0x70), 10: 5 });
  assertEquals(gen10.lines(module(0x0c)), ["Status: Not Present"]);
  assertEquals(gen10.fields(module(0x0c)).type, null);
  assertEquals(gen10.fields(module(1)).disable_reason, null);
  assertEquals(gen10.lines(module(6)), [
    "Status: Present/Disabled",
    "Option ROM Measuring: Yes",
    "Hidden: No",
    "Disable Reason: Error Condition",
    "Error Condition: Self-Test",
    "Type: TPM 2.0",
    "Standard Algorithm Supported: Yes",
    "Chinese Algorithm Supported: No",
    "Trusted Module Attributes: Soldered Down on System Board",
    "FIPS Certification: FIPS Certified",
    "Associated Handle: 0x0070",
    "Chip Identifier: STMicroGen11 TPM",
  ]);
});

Deno.test("a physical UUID of zeros has no line, and one of ones is not present", () => {
  const identity = (byte) => record(226, 21, { 4: new Array(16).fill(byte), 20: "S1" });
  assertEquals(gen10.lines(identity(0)), ["Serial Number: S1"]);
  assertEquals(gen10.lines(identity(0xff))[0], "UUID: Not Present");
  assertEquals(gen10.fields(identity(0xff)), { uuid: null, serial: "S1" });
});

Deno.test("reserved memory is in bytes or KiB, and its signature is never printed raw", () => {
  const range = (signature, size) => [...ascii(signature), ...qword(0x1000), ...dword(size)];
  const bytes = record(229, 36, { 4: [...range("$AB\0", 0x80000044), ...range("\x1b[0m", 169)] });
  assertEquals(gen10.fields(bytes).ranges[0], {
    number: 1,
    signature: "$AB",
    address: 0x1000,
    size: 68 * 1024,
  });
  assertEquals(gen10.lines(bytes).slice(4), [
    "Memory Location: 2",
    "\tSignature: .[0m",
    "\tPhysical Address: 0x0000000000001000",
    "\tSize: 169 bytes",
  ]);
});

Deno.test("a power supply's access method decides what its I2C number is", () => {
  const supply = (method, address = 0xb0) =>
    gen10.fields(record(230, 11, { 8: [method, 7, address] }));
  assertObjectMatch(supply(1), { i2c_bus: 7, i2c_segment: null, i2c_address: 0x58 });
  assertObjectMatch(supply(2, 0xff), { i2c_bus: null, i2c_segment: 7, i2c_address: null });
  assertObjectMatch(supply(4), { access_method: "0x04", i2c_bus: null, i2c_address: null });
});

Deno.test("a riser's type decides its layout", () => {
  assertEquals(gen10.lines(record(245, 9, { 5: [10, 3, 0x92], 8: "R" })), [
    "Board Type: PCIe Riser",
    "Riser Position: Front",
    "Riser ID: 3",
    "CPLD Version: B.0x12",
    "Riser Name: R",
  ]);
  const mhs = record(245, 13, { 4: [1, 7, 0x1a, 2, 1], 9: "100%s", 10: [3, 0x0a, 0x0b] });
  assertEquals(gen10.lines(mhs), [
    "Board Type: PCIe Riser (MHS Platform)",
    "Riser ID: 7",
    "Firmware Version: 1a.2",
    "Downgradable: Yes",
    "Riser Name: 100%s",
    "Slot Count: 3",
    "Slot IDs:",
    "\t0xa",
    "\t0xb",
  ]);
  assertObjectMatch(gen10.fromText(mhs), { position: null, riser_id: 7, slot_ids: [10, 11] });
  assertEquals(gen10.lines(record(245, 10, { 4: 1 })).length, 1);
  assertEquals(gen10.lines(record(245, 13, { 4: 2 })), []);
});
