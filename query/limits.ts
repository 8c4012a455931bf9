/** What a query may be. What it may cost is in budget.ts. */

export const MAX_QUERY_BYTES = 64 * 1024;

/** Brackets, braces, arguments, `if`, `not` and unary minus each nest by one. */
export const MAX_NESTING = 64;

/** A flat chain such as `.{a: @}.{a: @}` nests its value, which every later stage walks. */
export const MAX_TYPE_DEPTH = 2 * MAX_NESTING;

/** Roughly the characters that it takes to write a type out; `.{a: @, b: @}` doubles them. */
export const MAX_TYPE_SIZE = 4 * MAX_QUERY_BYTES;
