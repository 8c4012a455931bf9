/** What main.ts is to the source, this is to the bundle. */

import { CACHE_FILE, CODE_FOLDER, loadCommand } from "./loader.ts";

const folder = `${import.meta.dirname}/${CODE_FOLDER}`;
const [{ main }] = loadCommand(folder, Deno.readFileSync(`${folder}/${CACHE_FILE}`));

Deno.exit(await main(Deno.args));
