/** The functions of a stand-in; see deferred.ts. This file is part of the bundle. */

type Call = (...args: unknown[]) => unknown;

/** `path` leads from the module's exports to the real function, as in `dell/layouts/0/fields`. */
export function forward(load: () => object, path: string): Call {
  let real: Call | undefined;
  return (...args) => (real ??= find(load(), path.split("/")))(...args);
}

function find(owner: object, [key = "", ...rest]: readonly string[]): Call {
  const value = Reflect.get(owner, key);
  return rest.length > 0 ? find(value, rest) : value.bind(owner);
}
