import type { Layout } from "../codec/layout.ts";

export const TYPES_30_127: readonly Layout[] = [];
