/** Processors and their caches. */

import type { Layout } from "../../codec/layout.ts";
import { cache } from "./cache.ts";
import { processorDetail } from "./detail.ts";
import { processor } from "./processor.ts";

export const PROCESSOR_LAYOUTS: readonly Layout[] = [processor, cache, processorDetail];
