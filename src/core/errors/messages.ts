import type { ExtraMessages } from './extra-messages.js';

function series(items: readonly string[], last: string): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}` : items.join('');
}

/** The English texts of the core entry. Arguments arrive shortened and with secrets masked. */
export const english = {
  // Lists
  or: (items: readonly string[]): string => series(items, 'or'),
  and: (items: readonly string[]): string => series(items, 'and'),
  not: (item: string): string => `no ${item}`,

  // Problems
  unknownOption: (spelling: string): string => `unknown option '${spelling}'`,
  unknownLetter: (spelling: string, word: string): string => `unknown option '${spelling}' in '${word}'`,
  ambiguousOption: (spelling: string, choices: string): string => `ambiguous option '${spelling}': could be ${choices}`,
  ambiguousCommand: (word: string, choices: string): string => `ambiguous command '${word}': could be ${choices}`,
  missingValue: (option: string, form: string): string => `missing value for '${option}': expected ${form}`,
  unexpectedValue: (text: string, flag: string): string => `unexpected value '${text}': '${flag}' takes none`,
  invalidValue: (text: string, parameter: string, reason: string): string =>
    `invalid value '${text}' for ${parameter}: ${reason}`,
  rejectedValue: (parameter: string, reason: string): string => `invalid value for ${parameter}: ${reason}`,
  fromSource: (parameter: string, origin: string): string => `${parameter} (from ${origin})`,
  repeatedOption: (option: string): string => `option '${option}' may be given only once`,
  missingOption: (option: string): string => `missing required option ${option}`,
  missingArgument: (argument: string): string => `missing argument ${argument}`,
  unexpectedArgument: (word: string, more: number): string =>
    `unexpected argument '${word}'${more ? ` and ${more} more` : ''}`,
  unknownCommand: (word: string): string => `unknown command '${word}'`,
  missingCommand: (commands: string): string => `missing command${commands && `: expected ${commands}`}`,
  conflict: (one: string, other: string): string => `${one} cannot be used with ${other}`,
  unmetRequirement: (parameter: string, needs: string): string => `${parameter} requires ${needs}`,
  commandsTooDeep: (levels: number): string => `commands are nested more than ${levels} levels deep`,
  unclosedQuote: (quote: string): string => `the quote ${quote} is never closed`,

  // Accepted forms
  expected: (form: string): string => `expected ${form}`,
  expectedCount: (min: number, max: number): string =>
    `expected ${min === max ? min : max === Infinity ? `${min} or more` : `${min} to ${max}`} value${max > 1 ? 's' : ''}`,
  expectedInteger: (range: string): string => `expected a whole number${range && ` (${range})`}`,
  expectedNumber: (range: string): string => `expected a number${range ? ` (${range})` : ' such as 12 or 1.5'}`,
  lostDigits: 'too many digits to hold exactly',
  expectedDate: 'expected a real date such as 2025-03-04 or 2025-03-04T15:30Z',
  expectedUrl: 'expected a URL such as https://example.com',
  expectedDuration: 'expected a duration such as 90s or 1h30m (units: ms, s, m, h, d, w)',
  expectedBytes: 'expected a whole number of bytes such as 512, 10MB or 4KiB',
  expectedJson: `expected JSON such as {"key": "value"}, quoted so that the shell keeps its double quotes`,
  jsonTooLarge: (mebibytes: number): string => `the JSON is larger than ${mebibytes} MiB`,
  jsonTooDeep: (levels: number): string => `the JSON is nested more than ${levels} levels deep`,
  expectedPair: 'expected key=value',
  expectedMatch: (pattern: string): string => `expected text that matches ${pattern}`,
  refused: 'not accepted',

  // Hints
  didYouMean: (choices: string): string => `Did you mean ${choices}?`,
  putBefore: (option: string, command: string): string => `Put '${option}' before '${command}'.`,
  putAfter: (option: string, command: string): string => `Put '${option}' after '${command}'.`,
  attachValue: (word: string): string => `To pass it as the value, write '${word}'.`,
  dashedArgument: "To pass it as an argument, put '--' before it.",
  swallowed: (option: string, word: string): string =>
    `'${option}' took '${word}' as a value. Put the argument first, or '--' before it.`,
  tooLate: (word: string): string => `'${word}' is a plain word at this point. Put it earlier on the line.`,
  madePlainByDashes: (word: string): string =>
    `The '--' before it makes '${word}' a plain word. Leave the '--' out: pnpm, unlike npm, passes it on.`,
  setAside: (names: string, count: number, winner: string): string =>
    `${names} ${count > 1 ? 'were' : 'was'} set aside, because ${winner} is given.`,
  pastedText: (word: string): string => `'${word}' has a long dash or curly quote. Retype it with a plain one.`,
  strayQuote: (word: string): string =>
    `'${word}' has a stray quote. On Windows, \\" does not end a quoted word: leave out that backslash, or double it.`,
  cutWord: (word: string): string =>
    `PowerShell may have cut '${word}' from the next word. If you typed them as one word, put quotes around it.`,
  oneDash: (word: string, letter: string, value: string): string =>
    `'${word}' gives ${letter} the value '${value}'. Did you mean '-${word}'?`,
  writeApart: (option: string): string => `Write them apart: '${option}' cannot share a word.`,
  orVariable: (variable: string): string => `You can also set ${variable}.`,

  // Diagnostics
  error: 'error:',
  warning: 'warning:',
  isDeprecated: (name: string, advice: string): string => `'${name}' is deprecated${advice && `: ${advice}`}`,
  useInstead: (name: string): string => `use '${name}'`,
  oneForAllSteps: (option: string): string => `${option} is shared by all steps, so one of its values holds for all`,
  commandAsArgument: (word: string, command: string): string =>
    `'${word}' is a command, but here it is an argument of '${command}'. To run it, put it before the options.`,
  falseAsText: (option: string, negation: string): string =>
    `${option} takes 'false' as text. To turn it off, write '${negation}'.`,
  moreProblems: 'More problems are not shown.',
  seeHelp: (line: string): string => `Run '${line}' for more.`,
  cannotWrite: (reason: string): string => `cannot write the output: ${reason}`,
  neverFinished: 'the command did not finish: it waits for something that can no longer happen',
  withheld: (parameter: string): string => `${parameter} caused an error, whose text may hold a secret`,

  // Help
  usage: 'Usage:',
  arguments: 'Arguments',
  options: 'Options',
  globalOptions: 'Global options',
  optionsBefore: (command: string): string => `Options before '${command}'`,
  seeGlobalOptions: (lines: string): string => `Run ${lines} to see them.`,
  defaultArguments: (command: string): string => `Arguments of '${command}'`,
  defaultOptions: (command: string): string => `Options of '${command}'`,
  commands: 'Commands',
  steps: 'Steps',
  shortcuts: 'Shortcuts',
  rules: 'Rules',
  examples: 'Examples',
  optionsName: 'options',
  commandName: 'command',
  stepName: 'step',
  /** What help calls the value of a type or a plugin: `file`, `duration`, `size`. */
  valueName: (name: string): string => name,
  pairName: 'key=value',
  showHelp: 'Show this help',
  showVersion: 'Show the version',
  requiredMark: 'required',
  requiredWithMark: (others: string): string => `required with ${others}`,
  digitsMark: (form: string): string => `also: ${form}`,
  repeatableMark: 'repeatable',
  defaultCommandMark: 'default',
  defaultMark: (value: string): string => `default: ${value}`,
  choicesMark: (choices: string): string => `choices: ${choices}`,
  offMark: (spelling: string): string => `off: ${spelling}`,
  envMark: (variable: string): string => `env: ${variable}`,
  requiresMark: (needs: string): string => `requires: ${needs}`,
  excludesMark: (rivals: string): string => `excludes: ${rivals}`,
  impliesMark: (others: string): string => `implies: ${others}`,
  overridesMark: (others: string): string => `overrides: ${others}`,
  mergesMark: 'adds to other sources',
  matchingMark: (pattern: string): string => `options that match ${pattern}`,
  deprecatedMark: (advice: string): string => `deprecated${advice && `: ${advice}`}`,
  atMostOne: (names: string): string => `at most one of ${names}`,
  exactlyOne: (names: string): string => `exactly one of ${names}`,
  atLeastOne: (names: string): string => `at least one of ${names}`,
  ifGroupUsed: (rule: string): string => `${rule}, if their group is used`,
  allOrNone: (names: string): string => `all or none of ${names}`,
};

/**
 * Every text that argclass shows to a program's users. A key holds either a string, or a function that builds the text
 * from its arguments. Replace any of the texts with `@Command({ messages })`. Later releases may add keys, so declare a
 * translation as `Partial<Messages>`.
 *
 * @example
 * const messages: Partial<Messages> = {
 *   error: 'Fehler:',
 *   unknownOption: (spelling) => `unbekannte Option '${spelling}'`,
 * };
 */
export type Messages = typeof english & ExtraMessages;

/** A command's texts. Those of an extra entry point are present only if overridden; the extra brings its own English. */
export type Catalogue = typeof english & Partial<ExtraMessages>;
