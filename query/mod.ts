/** The query language. It knows types and values, and nothing of what they describe. */

export { compile, type CompileOptions, type Query } from "./compile.ts";
export { describeType } from "./describe.ts";
export { EvaluationError, QueryError, renderError } from "./errors.ts";
export { nearest } from "./hints/nearest.ts";
export { MAX_QUERY_BYTES } from "./limits.ts";
export { humanSize } from "./numbers.ts";
export { compareNatural, scalarText } from "./text.ts";
export * from "./types.ts";
export { passes, refuseAsTest } from "./verdict.ts";
