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

/** The start that all the texts have, in whole characters. */
export function sharedStart(texts: readonly string[]): string {
  const shared = texts.reduce((start, text) => {
    let length = 0;
    while (length < start.length && start[length] === text[length]) length++;
    return start.slice(0, length);
  });
  return shared.replace(/[\ud800-\udbff]$/, '');
}

/** One entry for each offer, with its description, for a list that has no place of its own for those. */
export function listing(offers: readonly Offer[]): string[] {
  const names = offers.map(({ value, stem }) => value.slice(stem));
  const width = names.reduce((most, name) => Math.max(most, name.length), 0);
  return offers.map(({ description }, at) =>
    description ? `${names[at]!.padEnd(width)}  (${description})` : names[at]!,
  );
}
