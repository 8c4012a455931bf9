// Needs DENORT_BIN. DMIQ_COMPILER names the Deno of that runtime's version, unless it is this one.

import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { folderWith, tempFolder } from "../support/command.ts";
import {
  assertWorks,
  clone,
  filesUnder,
  offline,
  outputOf,
  SHARED_FILES,
  VERSION,
} from "./support.ts";

const RUNTIME = Deno.env.get("DENORT_BIN");
const deno = Deno.env.get("DMIQ_COMPILER");

function runtimeTest(name, fn) {
  Deno.test({ name, ignore: !RUNTIME, fn });
}

runtimeTest("a clone installs the binary, in place of a launcher", async () => {
  const cwd = await clone();
  const prefix = folderWith({ "bin/dmiq": "old", "lib/dmiq/deno": "old" });
  const { status, err } = await offline('DENORT_BIN=$RUNTIME task install --prefix "$PREFIX"', {
    cwd,
    deno,
    env: { RUNTIME, PREFIX: prefix },
  });
  assertEquals([status, err], [0, ""]);
  Deno.removeSync(cwd, { recursive: true });
  assertEquals(await filesUnder(prefix), ["bin/dmiq", ...SHARED_FILES]);
  await assertWorks(prefix);
});

runtimeTest("a binary that does not run never replaces the installed one", async () => {
  const prefix = folderWith({ "bin/dmiq": "old" });
  const { status, err } = await offline('DENORT_BIN=/bin/false task install --prefix "$PREFIX"', {
    cwd: await clone(),
    deno,
    env: { PREFIX: prefix },
  });
  assertEquals(status, 1);
  assertStringIncludes(err, "DENORT_BIN must be the denort of Deno");
  assertEquals(Deno.readTextFileSync(join(prefix, "bin/dmiq")), "old");
});

runtimeTest("a release archive matches its checksum, and unpacks into a prefix", async () => {
  const cwd = await clone();
  const { status, err } = await offline("umask 077; DENORT_BIN=$RUNTIME task package", {
    cwd,
    deno,
    env: { RUNTIME },
  });
  assertEquals(status, 0, err);
  assertStringIncludes(err, `DENORT_BIN is a runtime for ${Deno.build.arch}`);

  const archive = `dmiq-${VERSION}-linux-${Deno.build.arch}.tar.gz`;
  const prefix = tempFolder();
  const inDist = (script) => outputOf(script, { cwd: join(cwd, "dist"), env: { PREFIX: prefix } });
  assertEquals(await inDist("ls dmiq-*"), `${archive}\n${archive}.sha256\n`);
  await inDist(`sha256sum --check ${archive}.sha256; tar -xzf ${archive} -C "$PREFIX"`);
  assertEquals(
    (await inDist(`tar -tvzf ${archive} | awk '{print $1, $2, $6}'`)).trimEnd().split("\n"),
    ["-rwxr-xr-x 0/0 bin/dmiq", ...SHARED_FILES.map((file) => `-rw-r--r-- 0/0 ${file}`)],
  );
  Deno.removeSync(cwd, { recursive: true });
  await assertWorks(prefix);
});
