import type { Layout } from "../codec/layout.ts";

export const TYPES_0_9: readonly Layout[] = [];
