/** Short queries that would take all the time or memory there is, each in a way of its own. */

const doubled = (text: string, times: number) => `["${text}"]${" | map(@ + @)".repeat(times)}`;
const many = (times: number) => `[1]${" | map([@, @]) | flatten".repeat(times)}`;
const shared = (times: number) => `[1]${" | map([@, @])".repeat(times)}`;
const nested = (depth: number, body: string) =>
  `memory.devices | map(${"machine.memory.devices[array != null] | map(".repeat(depth)}${body}${
    ")".repeat(depth)
  })`;

export const RUNAWAYS = {
  "links back and forth": `memory.arrays${".devices.array".repeat(40)} | count`,
  "nested maps": `${nested(30, "locator")} | count`,
  "nested maps over $": `${"$.memory.devices | map(".repeat(30)}1${")".repeat(30)}`,
  "nested tests": `memory.devices | ${"all(machine.memory.devices | ".repeat(30)}all(true)${
    ")".repeat(30)
  }`,
  "whole graphs": `${many(17)} | map($)`,
  "doubling text": `${doubled("é😀", 60)} | count`,
  "doubling lists": `${many(60)} | count`,
  "shared lists, printed": shared(60),
  "shared lists, compared": `${shared(60)} == ${shared(60)}`,
  "shared lists, as keys": `${shared(60)} | unique | count`,
  "shared lists, sorted": `[${shared(60)}, ${shared(60)}] | sort | count`,
  "shared lists, converted": `${shared(60)} | text | count`,
  "a long text, repeated": `${many(12)} | map(${doubled("a", 20)}[0])`,
  "a long separator": `${many(12)} | join(${doubled("a", 20)}[0])`,
  "splitting": `${doubled("ab", 22)} | split("") | count`,
  "globs": `${doubled("a", 20)}[0] like "*${"a".repeat(5000)}b"`,
  "substrings": `${doubled("a", 22)}[0] contains "${"a".repeat(9000)}b${"a".repeat(9000)}"`,
  "regular expressions": `${doubled("ab", 18)}[0] matches "(a|b)*a(a|b){900}$"`,
  "compiling patterns": `[${
    Array.from({ length: 3000 }, (_, i) => i)
  }] | all("b" matches "a{999}|b|" + @ | text)`,
  "decimals": `${many(16)} | map(@${" / 3 * 2.9".repeat(50)}) | sum`,
  "records": `${nested(30, "{a: {b: [locator]}}")} | count`,
  "groups": `${nested(30, "[handle] | group(@) | to_map(key)")} | count`,
};
