// A job for each mode, format and kind of input, to hold a built dmiq to the source.

import { assert, assertEquals } from "@std/assert";
import { gzipSync } from "node:zlib";
import { FORMATS } from "../../lib/output/formats.ts";
import { sampleTable } from "../layouts/samples.ts";
import { dmiq, fileWith, LAPTOP, PROJECT, SERVER } from "../support/command.ts";

const MAP = `${PROJECT}docs/examples/sections.xml`;
const FLEET = `${PROJECT}testdata/fleet`;
const TEXT = fileWith((await dmiq(["--from-dump", SERVER])).out, "saved.txt");
const GZIP = fileWith(gzipSync(Deno.readFileSync(SERVER)), "server.bin.gz");
const HPE = fileWith(sampleTable(216, [["machine", "Gen10"], ["length", "17"]]).bytes, "hpe.bin");

const queryFor = (format) => format === "plain" ? "bios.vendor" : "memory.devices.{locator, size}";

/** What most runs do. These are for programs that start slowly, under emulation. */
export const MAIN_JOBS = [
  ["memory.devices[size>0].serial", SERVER],
  ["--json", "$", TEXT],
  ["-o", "yaml", "processors[version matches '^[A-Z]']", GZIP],
  ["--from-dump", SERVER],
  ["memory.devices.serial_number", SERVER],
];

export const ALL_JOBS = [
  ...MAIN_JOBS,
  ...Object.keys(FORMATS).map((format) => ["-o", format, queryFor(format), SERVER]),
  ["-e", "bios.vendor like 'nope*'", SERVER],
  ["-f", fileWith("system.serial == $s"), "--arg", "s=1", SERVER],
  ["--fleet", "machines | group(bios.vendor).{key, n: items | count}", FLEET],
  ["--strict", "bios.version", FLEET, TEXT],
  ["bios.vendor", `${PROJECT}testdata/ovmf`, "/nonexistent"],
  ["--check", "memory.total"],
  ["--schema"],
  ["--json", "{name: system.model + '!', half: memory.total / 2}", SERVER],
  ["--json", "$", HPE],
  ["--from-dump", HPE],
  ["--find", "samsung", SERVER],
  ["--summary", SERVER],
  ["--diff", SERVER, LAPTOP],
  ["--lint", LAPTOP],
  ["--map", MAP, "--section", "memory", SERVER],
  ["--section", "all", SERVER],
  ["--compat", "python-dmidecode", "-o", "xml", SERVER],
  ["--html", SERVER],
  ["--redact", "--json", "{bios, processors: processors.version}", SERVER],
  ["--dump-bin", "-", SERVER],
  ["-s", "system-uuid", SERVER],
  ["-u", "-t", "4", "--from-dump", SERVER],
  ["--completion", "zsh"],
  ["--help"],
  ["--version"],
];

/** A page holds its machines compressed, which each runtime does in its own way. */
function comparable(job, { status, out, err }) {
  const isPage = job.includes("--html");
  return { job, status, err, out: isPage ? out.replace(/[\w+/=]{200,}/g, "…") : out };
}

/** `run` takes the words of a job, and gives the status and the two outputs. */
export async function assertAnswersAsSource(run, jobs = ALL_JOBS) {
  for (const job of jobs) {
    const { status, out, err } = await dmiq(job);
    assert(status !== 2 || job.includes("memory.devices.serial_number"), `${job}: ${err}`);
    assertEquals(comparable(job, await run(job)), comparable(job, { status, out, err }));
  }
}
