// Which kind of prompt suits a parameter.
import { describeRequirement, printable, type Parameter, type Requirement, type english } from '../../core/internal.js';
import type { Library } from './library.js';
import type { promptEnglish } from './messages.js';
import type { Streams } from './terminal.js';

export type Texts = typeof english & typeof promptEnglish;

/** Whether an answer is several values, to be split as a command line is. A pattern and a separator do their own splitting. */
export function takesWords({ list, collect, settings, type }: Parameter): boolean {
  return !type.span && (list || (collect !== 'last' && collect !== 'count' && !settings.separator));
}

/** The library's own tips are in English, so each gives way to one from the catalogue. */
function asking(message: string, tip: string): { message: string; theme: object } {
  return { message, theme: { style: { help: () => tip, keysHelpTip: () => tip } } };
}

function summaryOf({ settings }: Parameter): string {
  return settings.description?.split('\n', 1)[0] ?? '';
}

/** What a list of alternatives calls one of them. */
export function nameOf(requirement: Requirement, say: Texts): string {
  return say.alternative(describeRequirement(requirement, say), 'test' in requirement ? '' : summaryOf(requirement));
}

/** Asks which of some alternatives to go on with. The answer is its position. */
export function askWhich(names: readonly string[], say: Texts, library: Library, streams: Streams): Promise<number> {
  const choices = names.map((name, value) => ({ name: printable(name), value }));
  return library.select({ ...asking(say.whichOne, say.pickOne), choices }, streams);
}

/** Asks for a parameter once. The answer is a line of text, or the choices that were marked. */
export function askFor(
  parameter: Parameter,
  say: Texts,
  library: Library,
  streams: Streams,
): Promise<string | string[]> {
  const { kind, label, settings, choices, collect, list, max } = parameter;
  const message = printable(say.question(label, summaryOf(parameter)));
  if (settings.secret) return library.password(asking(message, say.hiddenInput), streams);
  if (kind === 'flag') {
    // A required flag is a consent, so Enter alone must not give it.
    const answers = [
      { name: say.no, value: 'false' },
      { name: say.yes, value: 'true' },
    ];
    return library.select({ ...asking(message, say.pickOne), choices: answers }, streams);
  }
  // A list cannot give keys, or values in the order that a fixed count implies.
  if (!choices || collect === 'map' || (list && max < Infinity)) return library.input({ message }, streams);
  const offered = [...choices.keys()].map((value) => ({ name: printable(value), value }));
  return takesWords(parameter) || settings.separator
    ? library.checkbox({ ...asking(message, say.pickSeveral), choices: offered }, streams)
    : library.select({ ...asking(message, say.pickOne), choices: offered }, streams);
}
