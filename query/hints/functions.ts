/** What to write instead of a function that does not exist. */

import { FUNCTIONS } from "../functions/mod.ts";
import { nearest } from "./nearest.ts";

/** dmiq's spelling of a function from jq, JMESPath, Jinja or SQL. */
export function foreignFunctionHint(name: string): string | null {
  const habits: [string, string][] = [
    ["select where filter selectattr", "filter with brackets, as in `memory.devices[size > 0]`"],
    ["length len", "write `| count`"],
    ["add total", "write `| sum`"],
    ["avg average mean", "divide `| sum` by `| compact | count`"],
    ["sort_by order_by sorted", "write `| sort(key)`"],
    ["group_by groupby", "write `| group(key)`"],
    ["unique_by", "write `| group(key) | map(items[0])`"],
    ["min_by", "write `| sort(key) | first`"],
    ["max_by", "write `| sort(-key) | first`"],
    ["uniq distinct", "write `| unique`"],
    ["head limit", "write `| take(n)` or `| first`"],
    ["tail", "write `| last`, or `| reverse | take(n)`"],
    ["tostring to_string string str", "write `| text`"],
    ["tonumber to_number int float", "write `| number`"],
    ["ascii_downcase downcase lowercase tolower", "write `| lower`"],
    ["ascii_upcase upcase uppercase toupper", "write `| upper`"],
    ["test match regex matches", 'write the operator without a pipe: `locator matches "^A"`'],
    ["contains", 'write the operator without a pipe: `locator contains "A"`'],
    ["startswith starts_with like", 'write the operator `like`, as in `locator like "A*"`'],
    ["endswith ends_with", 'write the operator `like`, as in `locator like "*1"`'],
    ["not", "`not` goes before the test, as in `not installed`"],
    ["default coalesce ifnull not_null", 'write `??`, as in `serial ?? "unknown"`'],
    ["has exists", "compare with null, as in `serial != null`"],
    ["keys", "--schema lists a record's fields"],
    ["values", "`| compact` drops nulls"],
    ["from_entries with_entries items2dict", "write `| to_map(key, value)`"],
    ["tojson to_json json csv tsv", "output formats are chosen with --output"],
    ["trim strip", "text from a table is already trimmed"],
  ];
  return habits.find(([names]) => names.split(" ").includes(name))?.[1] ?? null;
}

export function unknownFunctionHint(name: string): string {
  const habit = foreignFunctionHint(name.toLowerCase());
  if (habit) return habit;
  const meant = nearest(name, FUNCTIONS.keys());
  if (meant) return `did you mean \`${meant}\`?`;
  return `the functions are ${[...FUNCTIONS.keys()].sort().join(", ")}`;
}

/** For `name(…)` without a pipe. */
export function callHint(name: string): string {
  const usage = FUNCTIONS.get(name.toLowerCase())?.usage;
  return usage
    ? `a function follows its input and a pipe: \`… | ${usage}\``
    : unknownFunctionHint(name);
}
