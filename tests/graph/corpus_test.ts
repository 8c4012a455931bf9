import { assertEquals } from "@std/assert";
import { answer } from "../support/command.ts";
import { corpusFiles, corpusTest, expectedPath } from "../support/corpus.ts";

const UNITS = { KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30, TiB: 2 ** 40 };
const NO_VALUE = /^(Not Specified|<BAD INDEX>|Not Present|Not Settable|)$/;

/** For each record of a type in dmidecode's text, a function that gives a line's value. */
function recordsIn(text, type) {
  return text.split(/^(?=Handle 0x)/m).filter((block) => block.includes(`, DMI type ${type},`))
    .map((block) => (label) => {
      const value = new RegExp(`^\t${label}: ?(.*)$`, "m").exec(block)?.[1].trim() ?? "";
      return NO_VALUE.test(value) ? null : value;
    });
}

function bytesOf(size) {
  const [count, unit] = size.split(" ");
  return size === "No Module Installed" ? 0 : unit ? count * UNITS[unit] : null;
}

/** dmidecode prints a dot for each byte that is not printable. */
const printable = (text) => text && !/^[ -~]*$/.test(text) ? "unprintable" : text;
const agrees = (ours, theirs) => printable(ours) === "unprintable" ? theirs : ours;

corpusTest("every corpus table gives the serials, sizes, UUIDs and cores of its text", async () => {
  for (const table of corpusFiles("tables")) {
    const text = Deno.readTextFileSync(expectedPath(table));
    const graph = await answer("$", table);
    const [system] = recordsIn(text, 1);
    const serial = system?.("Serial Number") ?? null;
    const devices = recordsIn(text, 17);
    assertEquals({
      serial: agrees(graph.system?.serial ?? null, serial),
      uuid: graph.system?.uuid ?? null,
      sizes: graph.memory.devices.map((device) => device.size),
      serials: graph.memory.devices.map((d, i) => agrees(d.serial, devices[i]("Serial Number"))),
      cores: graph.processors.map((processor) => processor.core_count),
    }, {
      serial,
      uuid: system?.("UUID") ?? null,
      sizes: devices.map((device) => bytesOf(device("Size"))),
      serials: devices.map((device) => device("Serial Number")),
      cores: recordsIn(text, 4).map((processor) => Number(processor("Core Count")) || null),
    }, table);
  }
});
