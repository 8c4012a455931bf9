import type { Layout } from "../codec/layout.ts";

export const TYPES_10_29: readonly Layout[] = [];
