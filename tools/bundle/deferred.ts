/**
 * Keeps a module's code out of a run until one of its functions is called. Those who import it get
 * a stand-in: a copy of its data, in which each function loads the module and passes the call on.
 */

import * as types from "../../query/types.ts";

/** The module's name as an entry of the bundle, such as `structures-memory-mod`. */
export function entryName(path: string): string {
  return path.replace(/^lib\/|\.ts$/g, "").replaceAll("/", "-");
}

/** The checker tells these apart by identity, so a stand-in must not copy them. */
const TYPE_NAMES = new Map<unknown, string>(
  Object.entries(types).map(([name, value]) => [value, name]),
);

/** The code of a stand-in. Throws when the module exports more than plain data and functions. */
export function standInFor(path: string, exports: object): string {
  function code(value: unknown, keys: readonly string[]): string {
    const inner = ([key, item]: [string, unknown]): string => code(item, [...keys, key]);
    if (TYPE_NAMES.has(value)) return `types.${TYPE_NAMES.get(value)}`;
    if (typeof value === "function" && !String(value).startsWith("class")) {
      return `forward(load, ${JSON.stringify(keys.join("/"))})`;
    }
    if (Array.isArray(value)) return `[${Object.entries(value).map(inner)}]`;
    if (value instanceof Object && value.constructor === Object) {
      return `{${Object.entries(value).map((it) => `${JSON.stringify(it[0])}: ${inner(it)}`)}}`;
    }
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (value == null || typeof value === "number" || typeof value === "boolean") return `${value}`;
    throw new TypeError(`${path} cannot be deferred: ${keys.join(".")} is not plain data`);
  }
  return [
    `import * as types from "./query/types.ts";`,
    `import { forward } from "./tools/bundle/forward.ts";`,
    `const load = () => import.meta.require("./${entryName(path)}.js");`,
    ...Object.entries(exports).map(([name, value]) =>
      `export const ${name} = ${code(value, [name])};`
    ),
  ].join("\n");
}
