import { assertEquals } from "@std/assert";
import { currentWording, olderWording } from "../../lib/structures/wordings.ts";

const BOTH_WAYS = [
  [0, "BIOS Information", "Platform Firmware Information"],
  [0, "\tROM Size: 512 kB", "\tROM Size: 512 KiB"],
  [0, "\tBIOS Revision: 5.17", "\tPlatform Firmware Revision: 5.17"],
  [0, "\tFirmware Revision: 1.2", "\tEmbedded Controller Firmware Revision: 1.2"],
  [4, "\tStatus: Populated, Disabled By BIOS", "\tStatus: Populated, Disabled by firmware"],
  [
    6,
    "\tEnabled Size: 64 MB (Single-bank Connection)",
    "\tEnabled Size: 64 MiB (Single-bank Connection)",
  ],
  [14, "\t\t0x0001 (BIOS)", "\t\t0x0001 (Platform Firmware)"],
  [17, "\tSize: 32 GB", "\tSize: 32 GiB"],
  [19, "\tEnding Address: 0x000008007FFFFFFFk", "\tEnding Address: 0x000008007FFFFFFF"],
  [19, "\tEnding Address: 0x0007FFFFFFF", "\tEnding Address: 0x0007FFFFFFF"],
];

Deno.test("one table turns 3.7's wording into 3.6's and back", () => {
  for (const [type, was, now] of BOTH_WAYS) {
    assertEquals(olderWording(type, [now]), [was]);
    assertEquals(currentWording(type, was), [now]);
    assertEquals(currentWording(type, now), [now]);
  }
});

Deno.test("the firmware's own strings are never reworded", () => {
  const records = [
    [0, ["\tVersion: Firmware is upgradeable", "\tVendor: ROM Size: 1 MiB", "\tVersion: 8 MB"]],
    [11, ["\tString 1: Size: 4 GiB", "\tString 2: BIOS Information"]],
    [17, ["\tPart Number: 16 GiB", "\tLocator: 16 GB", "\tAsset Tag: 1600 MHz"]],
  ];
  for (const [type, lines] of records) {
    assertEquals(olderWording(type, lines), lines);
    assertEquals(lines.flatMap((line) => currentWording(type, line)), lines);
  }
  const hex = ["OEM-specific Type", "\tHeader and Data:", "\tStrings:", "\t\tSize: 4 KiB"];
  assertEquals(olderWording(229, hex), hex);
});

Deno.test("the wordings of releases before 3.6 become 3.7's", () => {
  const cases = [
    [7, "\tInstalled Size: 512 KB", "\tInstalled Size: 512 KiB"],
    [
      9,
      "\tType: x8 PCI Express Gen 2 x16",
      "\tType: PCI Express 2 x16",
      "\tData Bus Width: 8x or x8",
    ],
    [9, "\tType: 32-bit PCI", "\tType: PCI", "\tData Bus Width: 32 bit"],
    [
      9,
      "\tType: <OUT OF SPEC><OUT OF SPEC>",
      "\tType: <OUT OF SPEC>",
      "\tData Bus Width: <OUT OF SPEC>",
    ],
    [9, "\tData Bus Width: 13", "\tData Bus Width (Base): 13"],
    [17, "\tConfigured Clock Speed: 1600 MHz", "\tConfigured Memory Speed: 1600 MT/s"],
    [17, "\tMinimum voltage:  1.350 V", "\tMinimum Voltage: 1.35 V"],
    [17, "\tConfigured voltage:  1.200 V", "\tConfigured Voltage: 1.2 V"],
    [28, "\tMinimum Value 5.0 deg C", "\tMinimum Value: 5.0 deg C"],
    [4, "\t\tIA64 (IA64 capabilities)"],
  ];
  for (const [type, was, ...now] of cases) assertEquals(currentWording(type, was), now);
});
