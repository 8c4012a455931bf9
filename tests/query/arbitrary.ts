/** Random queries for any schema. */

import fc from "fast-check";
import { builtRecord, innermost, withInnermost } from "../../query/shapes.ts";
import { spellKey } from "../../query/span.ts";
import {
  BOOLEAN,
  isScalar,
  listOf,
  mapOf,
  NUMBER,
  type RecordType,
  SIZE,
  TEXT,
  type Type,
  VERSION,
} from "../../query/types.ts";

type Piece = readonly [text: string, type: Type];

const LITERALS: Partial<Record<Type["kind"], string[]>> = {
  number: ["0", "1", "2", "-1", "0.1", "1.35", "3200", "0x1100", "9007199254740993", "(1 / 3)"],
  size: ["0B", "1B", "16GiB", "1.5 tb", "15EiB"],
  text: ['""', '"a"', '"A1"', '"*1?"', '","', '"12"', '"__proto__"', "'é😀'", '"\\d+"'],
  version: ['("2.10" | version)', '("1a" | version)'],
  boolean: ["true", "false"],
};

/** Follows the types closely enough that most of its queries pass the checker. */
class Writer {
  constructor(readonly root: RecordType, readonly choices: number[]) {}

  /** The first option is the simplest, and is taken when the choices run out. */
  pick<T>(options: readonly T[]): T {
    return options[(this.choices.pop() ?? 0) % options.length]!;
  }

  expression(element: Type, depth: number): Piece {
    let piece = this.pick<Piece>([["@", element], ["@", element], ["@", element], [
      "$",
      this.root,
    ]]);
    for (let steps = this.pick([1, 2, 3, 4, 5, 6]); steps > 0; steps--) {
      piece = this.pick(this.steps(piece, element, depth))();
    }
    return piece;
  }

  like(type: Type, element: Type, depth: number): string {
    if (depth > 0 && this.pick([false, true])) {
      const [text, found] = this.expression(element, depth - 1);
      if (found === type) return text;
    }
    const labels = type.kind === "enum"
      ? type.labels().map(({ label }) => JSON.stringify(label))
      : [];
    const dates = type.kind === "date" ? ['"2020-02-29"'] : [];
    return this.pick([...LITERALS[type.kind] ?? [], ...labels, ...dates, "null"]);
  }

  test(element: Type, depth: number): string {
    const [text, type] = this.expression(element, depth);
    if (type.kind === "list" || type.kind === "map") return `${text} | count > 1`;
    return type.kind === "boolean" ? text : `${text} != ${this.like(type, element, depth)}`;
  }

  steps([text, type]: Piece, element: Type, depth: number): (() => Piece)[] {
    const inner = innermost(type);
    const steps: (() => Piece)[] = [];
    if (inner.kind === "record" && inner.members().size > 0) {
      const field = (): Piece => {
        const [name, member] = this.pick([...inner.members()]);
        const flat = type.kind === "list" && member.type.kind === "list"
          ? member.type.element
          : member.type;
        return [`${text}.${spellKey(name)}`, withInnermost(type, flat)];
      };
      steps.push(...Array(type.kind === "list" ? 8 : 12).fill(field));
    }
    const call = (name: string, result: Type) => steps.push(() => [`${text} | ${name}`, result]);
    const convert = (name: string, result: Type) => call(name, withInnermost(type, result));
    if (isScalar(inner)) {
      convert("text", TEXT);
      steps.push(() => [`(${text} ?? "-")`, withInnermost(type, TEXT)]);
      steps.push(() => [`(${text} ?? ${this.like(inner, element, depth)})`, type]);
    }
    if (inner.kind === "size") convert("human", TEXT);
    if (inner.kind === "number") convert("hex", TEXT);
    if (inner.kind === "enum") convert("code", NUMBER);
    if (inner.kind === "text" || inner.kind === "version") {
      convert(this.pick(["real", "lower", "upper"]), inner);
      convert("number", NUMBER);
      convert("version", VERSION);
      convert(`split(${this.pick(LITERALS.text!)})`, listOf(TEXT));
    }
    if (type.kind === "map") {
      steps.push(() => [`${text}[${this.pick(LITERALS.text!)}]`, type.value]);
    }
    if (type.kind === "list") steps.push(...this.listSteps(text, type, type.element, depth));
    if (isScalar(type)) steps.push(...this.operators(text, type, element, depth));
    steps.push(() => [`[${text}, null]`, listOf(type)]);
    if (depth > 0) {
      steps.push(() => [`(if ${this.test(element, depth - 1)} then ${text} else null)`, type]);
      steps.push(() => {
        const from = type.kind === "list" ? type.element : type;
        const [a, b] = [this.expression(from, depth - 1), this.expression(from, depth - 1)];
        const record = builtRecord([["a", { type: a[1] }], ["b c", { type: b[1] }]]);
        return [
          `${text}.{a: ${a[0]}, "b c": ${b[0]}}`,
          type.kind === "list" ? listOf(record) : record,
        ];
      });
      steps.push(() => [`(${text} == ${text})`, BOOLEAN]);
    }
    return steps;
  }

  listSteps(text: string, list: Type, item: Type, depth: number): (() => Piece)[] {
    const call =
      (names: string[], type: Type) => (): Piece => [`${text} | ${this.pick(names)}`, type];
    const steps = [
      call(["first", "last", "first", "one"], item),
      call(["reverse", "unique", "compact", "take(2)"], list),
      call(["count"], NUMBER),
      (): Piece => [`${text}[${this.pick([0, 1, -1, 99])}]`, item],
    ];
    if (item.kind === "list") steps.push(call(["flatten"], item));
    if (isScalar(item)) steps.push(call(["sort"], list), call(['join("-")'], TEXT));
    if (item.kind === "number" || item.kind === "size") {
      steps.push(call(["sum", "min", "max"], item));
    }
    if (depth === 0) return steps;
    const keyed = (name: string, result: (key: Type) => Type) => (): Piece => {
      const [key, type] = this.expression(item, depth - 1);
      return [`${text} | ${name}(${key})`, result(type)];
    };
    return [
      ...steps,
      () => [`${text}[${this.test(item, depth - 1)}]`, list],
      () => [`${text} | ${this.pick(["any", "all"])}(${this.test(item, depth - 1)})`, BOOLEAN],
      keyed("map", listOf),
      keyed("sort", () => list),
      keyed("to_map", () => mapOf(item)),
      keyed("group", (type) => listOf(builtRecord([["key", { type }], ["items", { type: list }]]))),
    ];
  }

  operators(text: string, type: Type, element: Type, depth: number): (() => Piece)[] {
    const binary = (operators: string[], right: Type, result: Type) => (): Piece => [
      `(${text} ${this.pick(operators)} ${this.like(right, element, depth)})`,
      result,
    ];
    const steps = [
      binary(["==", "!="], type, BOOLEAN),
      (): Piece => [`(${text} in [${this.like(type, element, depth)}])`, BOOLEAN],
    ];
    if (type.kind === "boolean") {
      steps.push(binary(["and", "or"], type, type), () => [`(not ${text})`, type]);
    } else if (type.kind !== "enum") steps.push(binary(["<", "<=", ">", ">="], type, BOOLEAN));
    if (type.kind === "number" || type.kind === "size") {
      steps.push(
        binary(["+", "-"], type, type),
        binary(["*", "/"], NUMBER, type),
        () => [`(-${text})`, type],
      );
    }
    if (type.kind === "size") steps.push(binary(["/"], SIZE, NUMBER));
    if (["text", "version", "enum"].includes(type.kind)) {
      steps.push(binary(["contains", "like", "matches"], TEXT, BOOLEAN), binary(["+"], TEXT, TEXT));
    }
    return steps;
  }
}

/** Queries that are well formed, and most of which fit the schema. */
export function arbitraryQuery(root: RecordType): fc.Arbitrary<string> {
  return fc.array(fc.noBias(fc.nat(9999)), { maxLength: 120, size: "max" })
    .map((choices) => new Writer(root, [...choices]).expression(root, 2)[0]);
}

const FRAGMENTS = [
  ..."()[]{}.,:|@$\"'\\#\n -+*/<>=!?&\0\uD800😀",
  ..."== != ?? and or not in like matches contains if then else null true $two $slot $least".split(
    " ",
  ),
  ..."0 1.5 0x 1e9 16GiB __proto__ constructor |count |sort |sum |map( |take( |flatten .{".split(
    " ",
  ),
];

/** Any text, and above all text that is nearly a query. */
export function arbitraryQueryText(root: RecordType): fc.Arbitrary<string> {
  const fragment = fc.constantFrom(...FRAGMENTS, ...root.members().keys());
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.oneof(fragment, arbitraryQuery(root)));
  const edited = fc.tuple(arbitraryQuery(root), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([query, edits]) =>
      edits.reduce(
        (words, [at, dropped, added]) => words.toSpliced(at % words.length, dropped, added),
        query.split(/\b/),
      )
        .join("")
    );
  const soup = fc.array(fragment, { maxLength: 12 }).map((words) => words.join(" "));
  return fc.oneof({ arbitrary: edited, weight: 4 }, soup, fc.string({ unit: "binary" }));
}
