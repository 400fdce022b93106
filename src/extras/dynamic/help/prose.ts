// Defaults and choices that a description states in words, because its generator does not print them.

const VALUE = String.raw`[a-z\d][\w-]{0,40}`;
/** `one of a, b or c`, `(a/b/c)` or `a|b`. */
const ENUMERATION = new RegExp(
  String.raw`\bone of:? (${VALUE}(?:, ${VALUE})+(?:,? or ${VALUE})?)(?:\.(?: |$)|$)|` +
    String.raw`\((${VALUE}(?:/${VALUE}){2,})\)|(?<=^|[ (])(${VALUE}(?:\|${VALUE})+)(?=$|[ ).,])`,
);
/** `[a, b]` or `{a, b}`. */
const BRACKETED = new RegExp(String.raw`(?<= )[[{](${VALUE}(?:(?:, ?|\|)${VALUE})+)[\]}]`);
/** A sentence that explains one value: `'fast' skips the checks.` */
const EXPLAINED = new RegExp(String.raw`(?<=^|[.:] )(['"])(${VALUE})\1(?= )`, 'g');

/** `Default: 3.`, `Defaults to 3.` or `'fast' (the default)`. */
export function defaultInProse(text: string): string | undefined {
  const sentence = /(?<=^|\. )(?:Default:|Default is|Defaults to) (\S+?)(?:\.(?: |$)|$)/.exec(text);
  return sentence?.[1] ?? /('[\w-]+'|"[\w-]+") \((?:the )?default\)/.exec(text)?.[1];
}

/**
 * Most lists in prose are examples, so one counts only if the stated default is in it.
 *
 * @param isTrusted Whether a plain enumeration is enough. On Python's pages a named value hides its choices, and
 * authors list them in the description.
 */
export function choicesInProse(text: string, initial: string | undefined, isTrusted: boolean): string[] | undefined {
  if (/e\.g\.|example|such as|\betc\b|comma|\.\.\./i.test(text)) return undefined;
  const valuesIn = (match: RegExpExecArray | null): string[] =>
    match
      ?.slice(1)
      .join('')
      .split(/,? or |, ?|[/|]/) ?? [];
  const found = ENUMERATION.exec(text);
  // A list that goes on in another form is not the whole of them.
  const enumerated = /^,? (?:or|\S+\|)/.test(text.slice(found ? found.index + found[0].length : 0))
    ? []
    : valuesIn(found);
  if (isTrusted && enumerated.length && initial === undefined) return enumerated;
  const explained = [...new Set(Array.from(text.matchAll(EXPLAINED), (found) => found[2]!))];
  return [enumerated, valuesIn(BRACKETED.exec(text)), explained].find(
    (values) => values.length > 1 && values.includes(initial!),
  );
}
