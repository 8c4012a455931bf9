/** The shells that there is completion for. */

import { bash } from "./bash.ts";
import { fish } from "./fish.ts";
import type { Dialect, Line } from "./line.ts";
import type { Offer } from "./offer.ts";
import { zsh } from "./zsh.ts";

/** The script calls `dmiq --completion SHELL -- LINE [DETAIL]...` and shows what comes back. */
export interface Shell {
  readonly script: string;
  dialect(details: readonly string[]): Dialect;
  reply(offer: Offer, line: Line, details: readonly string[]): string;
}

export const SHELLS: Readonly<Record<string, Shell>> = { bash, zsh, fish };
