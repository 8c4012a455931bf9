/** `deno task compile`: builds `dist/dmiq`. */

import { bundle, compile, DIST, runTask } from "./build.ts";

await runTask(async () => {
  await compile(await bundle(), `${DIST}/dmiq`);
  console.log(`Built ${DIST}/dmiq`);
});
