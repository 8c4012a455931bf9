import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { parseArguments } from "../../lib/cli/arguments.ts";
import { run } from "../../lib/cli/run.ts";
import { withWorkers } from "../../lib/cli/workers/mod.ts";
import { dump } from "../support/builder.ts";
import { dmiq, fileWith, folderWith } from "../support/command.ts";
import { bios, dimm, system } from "../support/records.ts";

const WORKER = import.meta.resolve("../../lib/cli/workers/worker.ts");

/** Sound tables, tables that warn, texts and junk, and a folder's entry that cannot be read. */
async function mixedFleet() {
  const table = (i, options) => dump([bios(), system(`S${i}`), dimm("A1", i % 5)], options);
  const text = (await dmiq(["--from-dump", table(1)])).out;
  const kinds = [table, (i) => table(i, { end: false }), () => text, table, () => "junk"];
  const files = Array.from({ length: 120 }, (_, i) => [1000 + i, kinds[i % kinds.length](i)]);
  const folder = folderWith(Object.fromEntries(files));
  Deno.symlinkSync("/dev/null", join(folder, "1060-device"));
  return folder;
}

const fleet = await mixedFleet();

/** Both streams as one text, as a terminal would show them, and how many batches a worker sent. */
async function transcript(words, workerUrl) {
  const decoder = new TextDecoder();
  const result = { text: "", status: null };
  let batches = 0;
  const stream = { screen: null, write: (bytes) => result.text += decoder.decode(bytes) };
  const host = {
    name: "dmiq",
    stdout: stream,
    stderr: stream,
    variable() {},
    dropPermissions() {},
  };
  const { promise: hasAnswered, resolve } = Promise.withResolvers();
  let isStarted = false;
  function start() {
    isStarted = true;
    const worker = new Worker(workerUrl, { type: "module" });
    worker.addEventListener("message", () => resolve(batches++));
    worker.addEventListener("error", resolve);
    return worker;
  }
  // This thread would finish so few inputs before a worker is up, so it waits for one.
  const patiently = (args) => (tasks) =>
    withWorkers({ cores: () => 2, start, periodMs: 0, worthMs: 1e-9 }, words, host, args)({
      ...tasks,
      work: async (input) => (isStarted && await hasAnswered, tasks.work(input)),
    });
  result.status = await run(words, host, workerUrl && patiently);
  return { result, batches };
}

for (
  const words of [
    ["-e", "-o", "csv", "memory.devices[size > 2MiB].{locator, size}"],
    ["--all-warnings", "-o", "table", "{system.serial, memory.total}"],
    ["-o", "prometheus", "memory.devices.{locator, size, speed}"],
    ["--fleet", "machines.memory.devices | group(size).{key, first: items[0].machine.source}"],
    ["--lint", "-o", "xml"],
    ["-t", "system"],
  ]
) {
  Deno.test(`workers change nothing in the output of ${words.join(" ")}`, async () => {
    const { result, batches } = await transcript([...words, fleet], WORKER);
    assertEquals(result, (await transcript([...words, fleet])).result);
    assert(batches > 0);
  });
}

Deno.test("a worker that fails loses no input", async () => {
  const words = ["system.serial", fleet];
  const broken = `file://${fileWith("throw new Error('broken');", "worker.js")}`;
  assertEquals((await transcript(words, broken)).result, (await transcript(words)).result);
});

Deno.test("workers start before the first input only where there is work for every core", async () => {
  async function workersFor(count, size, cores) {
    const path = fileWith(new Uint8Array(size));
    let started = 0;
    const start = () => (started++, { postMessage() {}, terminate() {} });
    const host = { name: "dmiq", stdout: { screen: null } };
    await withWorkers({ cores: () => cores, start }, [], host, parseArguments([]))({
      list: () => new Array(count).fill({ path }),
      work: () => Promise.resolve(),
      finish: () => false,
    });
    return started;
  }
  assertEquals(await workersFor(4000, 20_000, 2), 1);
  assertEquals(await workersFor(40_000, 20_000, 64), 7);
  assertEquals(await workersFor(4000, 20_000, 8), 0);
  assertEquals(await workersFor(4000, 20_000, 1), 0);
  assertEquals(await workersFor(4000, 2000, 2), 0);
});
