/** Candidates that a shell would split, expand or run. Each starts with its own letter. */
export const AWKWARD = [
  'a two  words',
  'b:colon=equals@at',
  "c it's",
  'd "quoted"',
  'e$(touch ran)',
  'f`touch ran`',
  'g\\back\\\\slash\\',
  'h*?[x]{a,b}~#',
  'i!!bang!',
  'j;touch ran&|<>()',
  'k日本 é🙂',
  "l'",
  'm$HOME%s^',
];
