/** Works out where an unfinished query stands, from its tokens alone. */

import { functions } from "../functions/mod.ts";
import { readToken } from "../lexer.ts";
import { OPERATOR_WORDS, type Token } from "../syntax.ts";

/** An operand and its steps. A step is a token, or a whole group in brackets of any kind. */
type Chain = readonly { readonly text: string; readonly isSelector?: boolean }[];

export interface Place {
  /** The lists or records whose element is in scope, from the outside in. */
  readonly subjects: readonly Chain[];
  /** The operand that the text ends in; empty where one is yet to start. */
  readonly chain: Chain;
}

interface Group {
  readonly opener: Token;
  readonly outside: Chain;
  readonly subject: Chain | null;
}

export const PREFIX_WORDS = ["not", "if"];

/** Throws a `QueryError` where the text cannot be cut into tokens, as inside a text literal. */
export function placeAfter(source: string): Place {
  const open: Group[] = [];
  let chain: Chain = [];
  for (let token, at = 0; (token = readToken(source, at)).kind !== "end"; at = token.span.end) {
    const { text } = token;
    if (["(", "[", "{"].includes(text)) {
      open.push({ opener: token, outside: chain, subject: subjectOf(text, chain) });
      chain = [];
    } else if ([")", "]", "}"].includes(text) && open.length > 0) {
      const { opener, outside, subject } = open.pop()!;
      const isSelector = text === "]" && subject !== null;
      chain = [...outside, { text: source.slice(opener.span.start, token.span.end), isSelector }];
    } else if ([text, chain.at(-1)?.text].some((step) => step === "." || step === "|")) {
      chain = [...chain, { text }];
    } else {
      chain = isOperand(token) ? [{ text }] : [];
    }
  }
  return { subjects: open.flatMap(({ subject }) => subject ? [subject] : []), chain };
}

function isOperand({ kind, text }: Token): boolean {
  if (kind === "symbol") return text === "$" || text === "@";
  return !OPERATOR_WORDS.includes(text) && !PREFIX_WORDS.includes(text);
}

/** Null where the brackets leave the scope as it is. */
function subjectOf(opener: string, chain: Chain): Chain | null {
  if (chain.length === 0) return null;
  if (opener === "[") return chain;
  if (opener === "{") return chain.slice(0, -1);
  const parameter = functions().get(chain.at(-1)!.text)?.parameters?.[0];
  return parameter === "each" || parameter === "test" ? chain.slice(0, -2) : null;
}

/**
 * Queries whose values have the type of the chain at that place. The second leaves out filters and
 * indexes, which seldom change that type but may hold a slip or a variable that is not yet set.
 */
export function probes({ subjects, chain }: Place): string[] {
  return [true, false].map((withSelectors) => {
    const spell = (steps: Chain): string =>
      steps.filter((step) => withSelectors || !step.isSelector).map(({ text }) => text).join(" ");
    return subjects.reduceRight(
      (inner, subject) => `${spell(subject)}.{it: ${inner}}.it`,
      spell(chain),
    );
  });
}

export interface LabelPlace {
  /** The query up to the operator. It ends in what the label is compared with. */
  readonly before: string;
  /** The quotation mark that opens the label; empty where it is yet to be typed. */
  readonly mark: string;
  readonly typed: string;
}

/** A text literal: a closed one, or else the one that is open at the end of the query. */
const TEXT_LITERAL = /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|["'].*/gs;

/** Set where the query ends after `==`, `!=` or `in [`, or in a text that was opened there. */
export function labelPlace(source: string): LabelPlace | null {
  // Blanking the closed texts keeps every index, and leaves only the mark of an open one.
  const code = source.replace(
    TEXT_LITERAL,
    (text, closed) => closed ? "_".repeat(text.length) : text,
  );
  const opening = code.search(/["']/);
  const head = (opening < 0 ? code : code.slice(0, opening)).trimEnd();
  const operator = /(?:[=!]=|\bin\s*\[(?:[_\s,]*,)?)$/.exec(head);
  if (!operator) return null;
  const open = opening < 0 ? "" : source.slice(opening);
  return { before: source.slice(0, operator.index), mark: open.charAt(0), typed: open.slice(1) };
}
