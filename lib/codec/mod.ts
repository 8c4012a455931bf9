/** Everything that a field table is written with. */

export * from "./codec.ts";
export * from "./entries.ts";
export * from "./enums.ts";
export * from "./field.ts";
export * from "./flags.ts";
export * from "./form.ts";
export * from "./identifiers.ts";
export * from "./layout.ts";
export * from "./lines.ts";
export * from "./links.ts";
export * from "./numbers.ts";
export * from "./print.ts";
export * from "./scan.ts";
export * from "./sizes.ts";
export * from "./text.ts";
