// The notes that argclass, yargs and commander print after a description: `[string]`, `[choices: a, b]`, `(default: 3)`.

export interface Marks {
  /** The description without the notes that are understood. */
  description: string;
  kind?: 'boolean' | 'string' | 'number' | 'array' | 'count';
  required?: boolean;
  repeatable?: boolean;
  /** The values of all its uses make one list. */
  flat?: boolean;
  choices?: string[];
  /** The spelling that turns a flag off. */
  negation?: string;
  /** The default, as text. */
  initial?: string;
  /** Its default is a list, which is all that shows a list on some yargs pages. */
  listed?: boolean;
  /** A dash and digits are its value. */
  digits?: boolean;
  /** How many values one use takes, where the placeholders cannot show it. */
  count?: [min: number, max: number];

  // The rest come from a whole reading.
  /** The default of a list. */
  initials?: string[];
  /** A flag starts as true. */
  on?: boolean;
  /** What the option gives with no value, and whether the page calls that its default. */
  bare?: string;
  shownDefault?: string;
  separator?: string;
  env?: string[];
  aliases?: string[];
  /** Spellings and `<arguments>`. */
  excludes?: string[];
  requires?: { names: string[]; any: boolean };
}

const BRACKETED = /^\[(?:(boolean|string|number|array|count|required|repeatable)|([a-zA-Z]+): (.*))\]$/;
const COUNT = /^\[expected (\d+)(?: to (\d+)|( or more))? values\]$/;
const LITERAL = String.raw`(?:"[^"\\]*"|-?\d+(?:\.\d+)?)`;
const LITERALS = new RegExp(`^${LITERAL}(?:, ${LITERAL})*$`);
const COMMANDER = new RegExp(
  `^\\((?:choices: (${LITERAL}(?:, ${LITERAL})*)(?:, )?)?(?:default: (${LITERAL}))?(?:,? ?((?:env|preset): [^()]*))?\\)$`,
);

function valuesOf(list: string): string[] {
  if (!LITERALS.test(list)) return list.split(', ');
  return list.match(new RegExp(LITERAL, 'g'))!.map((literal) => literal.replaceAll('"', ''));
}

/** Records one note. Returns what of it must stay in the description. */
function note(marks: Marks, text: string): string | undefined {
  const [inParentheses, choices, initial, others] = COMMANDER.exec(text) ?? [];
  if (inParentheses) {
    if (choices) marks.choices = valuesOf(choices);
    if (initial) marks.initial = valuesOf(initial)[0]!;
    return others ? `(${others})` : '';
  }
  const [, least, most = least, more] = COUNT.exec(text) ?? [];
  if (least) marks.count = [Number(least), more ? Infinity : Number(most)];
  const [whole, word, written, value = ''] = BRACKETED.exec(text) ?? [];
  const label = written?.toLowerCase();
  if (!whole) return least ? '' : /^\[(?:deprecated\]|required with )/.test(text) ? text : undefined;
  if (label === 'default' && value.startsWith('[')) marks.listed = true;
  if (word === 'required' || word === 'repeatable') marks[word] = true;
  else if (word) marks.kind ??= word as Marks['kind'];
  else if (label === 'choices') marks.choices = valuesOf(value);
  else if (label === 'also' && value.startsWith('-<')) marks.digits = true;
  else if (label === 'off' && !value.includes(' ')) marks.negation = value;
  // Anything else, such as `current folder` or `[]`, describes a default and is not one.
  else if (label === 'default' && /^(?:"[^"\\]*"|[^\s"([{…]+)$/.test(value)) marks.initial = valuesOf(value)[0]!;
  else return text;
  return '';
}

/** Where the square bracket opens that ends the text, or -1. It may hold more, as `[default: []]` does. */
function lastBracket(text: string): number {
  let at = text.length - 1;
  for (let depth = 0; at >= 0; at--) {
    if (text[at] === ']') depth++;
    else if (text[at] === '[' && --depth === 0) break;
  }
  return at;
}

/** @param whole Whether the notes on variables and rivals will be read too. */
export function marksOf(description: string, whole: boolean): Marks {
  // A sentence may end after its default.
  let left = description.replace(/\s+/g, ' ').replace(/ ?(\[default: [^\s[\]]+\])\.$/i, '. $1');
  const marks: Marks = { description: '' };
  let kept = '';
  while (/[\])]/.test(left.at(-1) ?? '')) {
    const start = left.endsWith(')') ? left.lastIndexOf('(') : lastBracket(left);
    const stays = start < 0 ? undefined : note(marks, left.slice(start).replace(/[“”]/g, '"'));
    if (stays === undefined) break;
    kept = `${stays} ${kept}`.trim();
    left = left.slice(0, start).trimEnd();
  }
  // A variable or a rival may stand in for a required option, and the page does not tell enough to follow those.
  if (!whole && /\[(?:env|excludes): /.test(kept)) marks.required = false;
  marks.description = `${left} ${kept}`.trim();
  return marks;
}
