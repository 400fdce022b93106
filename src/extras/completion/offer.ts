import type { Candidate } from '../../index.js';

/** A candidate for the whole word at the cursor, with what a shell needs to put it in well. */
export interface Offer extends Candidate {
  /** How many of its first characters only repeat what is typed, and stay out of a list: `--mode=`, `src/`. */
  readonly stem: number;
  /** Whether the word goes on after it, so that no space should follow. */
  readonly unfinished: boolean;
}

export function wholeWord(value: string, description: string | undefined, unfinished = false): Offer {
  return { value, description, stem: 0, unfinished };
}

/** Turns offers for the end of a word into offers for the word. */
export function after(head: string, offers: readonly Offer[]): Offer[] {
  return offers.map((offer) => ({ ...offer, value: head + offer.value, stem: head.length + offer.stem }));
}

/** The end of the word at the cursor, where that is a path. */
export interface PathPart {
  readonly wanted: 'files' | 'directories';
  /** Where it starts in the word. */
  readonly start: number;
}
