// The notes that argclass, yargs and commander print after a description: `[string]`, `[choices: a, b]`, `(default: 3)`.

export interface Marks {
  /** The description without the notes that are understood. */
  description: string;
  kind?: 'boolean' | 'string' | 'number' | 'array' | 'count';
  required?: boolean;
  repeatable?: boolean;
  choices?: string[];
  /** The spelling that turns a flag off. */
  negation?: string;
  /** The default, as text. */
  initial?: string;
}

const BRACKETED = /^\[(?:(boolean|string|number|array|count|required|repeatable)|([a-z]+): (.*))\]$/;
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
  const [whole, word, label, value = ''] = BRACKETED.exec(text) ?? [];
  if (!whole) return undefined;
  if (word === 'required' || word === 'repeatable') marks[word] = true;
  else if (word) marks.kind ??= word as Marks['kind'];
  else if (label === 'choices') marks.choices = valuesOf(value);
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

export function marksOf(description: string): Marks {
  let left = description.replace(/\s+/g, ' ');
  const marks: Marks = { description: '' };
  let kept = '';
  while (/[\])]/.test(left.at(-1) ?? '')) {
    const start = left.endsWith(')') ? left.lastIndexOf('(') : lastBracket(left);
    const stays = start < 0 ? undefined : note(marks, left.slice(start));
    if (stays === undefined) break;
    kept = `${stays} ${kept}`.trim();
    left = left.slice(0, start).trimEnd();
  }
  // A variable or a rival may stand in for a required option, and the page does not tell enough to follow those.
  if (/\[(?:env|excludes): /.test(kept)) marks.required = false;
  marks.description = `${left} ${kept}`.trim();
  return marks;
}
