/** A precedence-climbing parser. */

import { QueryError } from "./errors.ts";
import { functions } from "./functions/mod.ts";
import { readToken } from "./lexer.ts";
import { MAX_NESTING, MAX_QUERY_BYTES } from "./limits.ts";
import { type Facts, Mistake } from "./mistake.ts";
import type { ArithmeticOperator } from "./numbers.ts";
import { between, cite, shorten, type Span } from "./span.ts";
import type {
  Branch,
  ComparisonOperator,
  Entry,
  Expression,
  Operation,
  Postfix,
  Token,
} from "./syntax.ts";
import { BOOLEAN, NULL, NUMBER, SIZE, TEXT } from "./types.ts";

/** From loosest to tightest. */
const Level = { Or: 0, And: 1, Not: 2, Comparison: 3, Default: 4, Sum: 5, Product: 6, Negation: 7 };

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">=", "in", "contains", "like", "matches"];

const LEVELS = new Map<string, number>([
  ["or", Level.Or],
  ["and", Level.And],
  ...COMPARISONS.map((operator) => [operator, Level.Comparison] as const),
  ["??", Level.Default],
  ["+", Level.Sum],
  ["-", Level.Sum],
  ["*", Level.Product],
  ["/", Level.Product],
]);

const CONSTANTS = new Map([["true", true], ["false", false], ["null", null]]);
const KEYWORDS = new Set(["if", "then", "else", "not"]);

export interface Parsed {
  readonly expression: Expression;
  /** The binary operators that it uses. */
  readonly operators: ReadonlySet<string>;
}

export function parse(source: string): Parsed {
  const mayBeTooLong = source.length * 3 > MAX_QUERY_BYTES;
  if (mayBeTooLong && new TextEncoder().encode(source).length > MAX_QUERY_BYTES) {
    throw new QueryError(
      { source, start: 0, end: 0 },
      `the query is longer than ${MAX_QUERY_BYTES / 1024} KiB`,
      "split it into several queries",
    );
  }
  return new Parser(source).query();
}

class Parser {
  #token: Token;
  #previous: Token | null = null;
  #depth = 0;
  #lastOperand: Span | null = null;
  readonly #operators = new Set<string>();

  constructor(source: string) {
    this.#token = readToken(source, 0);
  }

  query(): Parsed {
    if (this.#token.kind === "end") {
      const hint = "`$` is the whole graph, and a path such as `bios.vendor` is one field";
      throw new QueryError(this.#token.span, "the query is empty", hint);
    }
    const expression = this.#expression();
    if (!this.#at("")) this.#fail("operator", "an operator or the end of the query");
    return { expression, operators: this.#operators };
  }

  #advance(): Token {
    const token = this.#previous = this.#token;
    this.#token = this.#peek();
    return token;
  }

  #peek(): Token {
    return readToken(this.#token.span.source, this.#token.span.end);
  }

  #at(text: string): boolean {
    return this.#token.text === text;
  }

  #accept(text: string): boolean {
    return this.#at(text) && !!this.#advance();
  }

  #expect(text: string, wanted = `\`${text}\``): void {
    if (!this.#accept(text)) this.#fail("operator", wanted, text);
  }

  #since(first: Span): Span {
    return between(first, this.#previous!.span);
  }

  #fail(expected: Facts["unexpectedToken"]["expected"], wanted: string, closer?: string): never {
    const token = this.#token;
    const found = token.kind === "end" ? "the query ends" : `found \`${cite(token.span)}\``;
    const facts = { expected, token, previous: this.#previous, operand: this.#lastOperand, closer };
    throw new Mistake(token.span, `expected ${wanted}, but ${found}`, "unexpectedToken", facts);
  }

  /** Parses what the token just read has opened. */
  #nested<T>(inside: () => T): T {
    if (++this.#depth > MAX_NESTING) {
      const message = `the query is nested more than ${MAX_NESTING} deep`;
      throw new QueryError(this.#previous!.span, message, "use fewer brackets inside each other");
    }
    const result = inside();
    this.#depth--;
    return result;
  }

  #separated<T>(closer: string, item: () => T): T[] {
    return this.#nested(() => {
      const items: T[] = [];
      while (!this.#at(closer)) {
        items.push(item());
        if (!this.#accept(",")) break;
      }
      this.#expect(closer, `\`,\` or \`${closer}\``);
      return items;
    });
  }

  #enclosed(closer: string): Expression {
    const inside = this.#nested(() => this.#expression());
    this.#expect(closer);
    return inside;
  }

  #expression(): Expression {
    const first = this.#token.span;
    const branches: Branch<Expression>[] = [];
    while (this.#accept("if")) {
      branches.push({ condition: this.#enclosed("then"), result: this.#enclosed("else") });
    }
    const otherwise = this.#binary(Level.Or);
    if (branches.length === 0) return otherwise;
    return { kind: "if", branches, otherwise, span: this.#since(first) };
  }

  #binary(loosest: number): Expression {
    let left = this.#unary(loosest);
    for (let level; (level = LEVELS.get(this.#token.text)) !== undefined && level >= loosest;) {
      const rest: Operation<string>[] = [];
      while (LEVELS.get(this.#token.text) === level) {
        const { text: operator, span } = this.#advance();
        this.#operators.add(operator);
        rest.push({ operator, span, operand: this.#binary(level + 1) });
      }
      left = combine(level, left, rest);
    }
    return left;
  }

  #unary(loosest: number): Expression {
    const first = this.#token.span;
    const isNot = loosest <= Level.Not && this.#accept("not");
    if (!isNot && !this.#accept("-")) return this.#chain();
    const operand = this.#nested(() => this.#binary(isNot ? Level.Not : Level.Negation));
    return { kind: isNot ? "not" : "negate", operand, span: this.#since(first) };
  }

  #chain(): Expression {
    const head = this.#primary();
    const steps: Postfix[] = [];
    for (;;) {
      const first = this.#token.span;
      if (this.#accept(".")) steps.push(this.#afterDot());
      else if (this.#accept("|")) steps.push(this.#call());
      else if (this.#accept("[")) {
        steps.push({ kind: "bracket", inside: this.#enclosed("]"), span: this.#since(first) });
      } else break;
    }
    const span = this.#lastOperand = this.#since(head.span);
    return steps.length ? { kind: "chain", head, steps, span } : head;
  }

  #afterDot(): Postfix {
    if (this.#at("{")) {
      const record = this.#record();
      return { kind: "build", record, span: record.span };
    }
    const name = keyOf(this.#token) ?? this.#fail("field", "a field's name or `{` after the dot");
    return { kind: "field", name, span: this.#advance().span };
  }

  #call(): Postfix {
    if (this.#token.kind !== "word") this.#fail("function", "a function after `|`");
    const { text: name, span } = this.#advance();
    if (!this.#accept("(")) return { kind: "call", name, args: [], span };
    // Report this first: the arguments of a function from jq are often in jq's syntax too.
    if (!functions().has(name)) {
      const message = `there is no function \`${shorten(name)}\``;
      throw new Mistake(span, message, "unknownFunction", { name, input: null });
    }
    const args = this.#separated(")", () => this.#expression());
    return { kind: "call", name, args, span: this.#since(span) };
  }

  #primary(): Expression {
    const token = this.#token;
    const { span, text } = token;
    if (this.#at("{")) return this.#record();
    if (this.#accept("(")) return { ...this.#enclosed(")"), span: this.#since(span) };
    if (this.#accept("[")) {
      const items = this.#separated("]", () => this.#expression());
      return { kind: "list", items, span: this.#since(span) };
    }
    if (this.#accept("$")) return { kind: "root", span };
    if (this.#accept("@")) return { kind: "element", span };
    if (token.kind === "symbol" || token.kind === "end" || LEVELS.has(text) || KEYWORDS.has(text)) {
      this.#fail("value", "a value");
    }
    this.#advance();
    if ("value" in token) {
      const type = { text: TEXT, number: NUMBER, size: SIZE }[token.kind];
      return { kind: "literal", type, value: token.value, span };
    }
    if (token.kind === "variable") return { kind: "variable", name: text.slice(1), span };
    const value = CONSTANTS.get(text);
    if (value === undefined) return { kind: "name", name: text, span };
    return { kind: "literal", type: value === null ? NULL : BOOLEAN, value, span };
  }

  #record(): Expression {
    const first = this.#advance().span;
    const entries = this.#separated("}", () => this.#entry());
    return { kind: "record", entries, span: this.#since(first) };
  }

  #entry(): Entry {
    const key = keyOf(this.#token);
    if (key === null || this.#peek().text !== ":") {
      const value = this.#expression();
      return { key: null, value, span: value.span };
    }
    const { span } = this.#advance();
    this.#advance();
    return { key, value: this.#expression(), span };
  }
}

function keyOf(token: Token): string | null {
  return token.kind === "word" ? token.text : token.kind === "text" ? token.value : null;
}

function combine(level: number, first: Expression, rest: readonly Operation<string>[]): Expression {
  const span = between(first.span, rest.at(-1)!.operand.span);
  if (level === Level.Sum || level === Level.Product) {
    return { kind: "arithmetic", first, rest: rest as Operation<ArithmeticOperator>[], span };
  }
  const [right, another] = rest;
  if (level !== Level.Comparison) {
    const operands = [first, ...rest.map(({ operand }) => operand)];
    return { kind: right!.operator as "and" | "or" | "??", operands, span };
  }
  if (another) {
    const hint = "join them with `and`, as in `a < b and b < c`";
    throw new QueryError(another.span, "comparisons do not chain", hint);
  }
  return { kind: "comparison", left: first, right: right as Operation<ComparisonOperator>, span };
}
