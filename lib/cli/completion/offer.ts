/** What completion has to offer at the cursor. */

export interface Candidate {
  /** It needs no quoting in any shell. */
  readonly text: string;
  readonly doc?: string;
  /** More may follow in the same word, so no space is put after it. */
  readonly isOpen?: boolean;
}

export interface Choices {
  /** The end of the word that each candidate starts with and replaces. */
  readonly stem: string;
  readonly candidates: readonly Candidate[];
}

/** File names are left to the shell. */
export type Offer = Choices | "files";

export const NOTHING: Choices = { stem: "", candidates: [] };

export function matching(stem: string, candidates: readonly Candidate[]): Choices {
  return { stem, candidates: candidates.filter(({ text }) => text.startsWith(stem)) };
}
