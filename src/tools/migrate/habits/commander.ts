// The habits of commander.
import { isNamed } from '../model.js';
import { always, hasCommands, hasFlag, hasRule, hasShortName, withParameter, type Habit } from './habit.js';
import { COMMON, MISSING_COMMAND, REQUIRED_CONFLICTS } from './shared.js';

export const COMMANDER = {
  ...COMMON,
  missingCommand: MISSING_COMMAND,
  moreSpellings: {
    text: 'A flag now accepts `=true` and `=false`, and a `--no-` flag also has its positive form.',
    example: '`--force=false` works, and a program that declared only `--no-cache` accepts `--cache`.',
    touches: hasFlag,
  },
  shortEquals: {
    text: 'An `=` after a short option is no longer part of the value.',
    example: "`-n=x` gave `'=x'`, and now gives `'x'`.",
    touches: hasShortName,
  },
  lists: {
    text: 'A list option now takes more words after an attached value, and does not take an option as its first value.',
    example: 'with `--tags <tags...>`, `--tags=a b` gives two tags, where `b` was an argument. `--tags --force` fails.',
    touches: withParameter(({ kind, settings }) => kind === 'Option' && /^[*+]/.test(String(settings.nargs))),
  },
  negativeNumbers: {
    text: 'A negative number is now always a value or an argument. It could be an unknown option.',
    example: '`app add -5` gives `add` the argument `-5`.',
    touches: always,
  },
  parentFirst: {
    text: 'Words are now read from left to right. A parent command used to pick out its own options, and `--`, first.',
    example: 'in `app push --message -v`, `-v` was the flag of `app`. Now it is the message.',
    touches: hasCommands,
  },
  defaultCommands: {
    text: "A default command now accepts its parent's options, even with `enablePositionalOptions()`.",
    example: 'if `-v` belongs to `app`, `app file.txt -v` was an error, and now works.',
    touches: ({ commands, parameters }) =>
      commands.some(({ isDefault }) => isDefault) && parameters.some(({ settings }) => !settings.global),
  },
  negatedConflicts: {
    text: 'An option no longer conflicts with another when it is turned off with `--no-`, or only implied by a third.',
    example: 'if `--json` conflicts with `--color`, `--no-color --json` is now accepted.',
    touches: (command) =>
      hasRule(command) && command.parameters.some(({ negatable, implies }) => !!implies || negatable),
  },
  requiredConflicts: {
    ...REQUIRED_CONFLICTS,
    touches: (command) => hasRule(command) && command.parameters.some((one) => isNamed(one) && one.required),
  },
  variableConflicts: {
    text: 'If an option on the line conflicts with one from an environment variable, the line now wins. It was an error.',
    example: 'if `--force` conflicts with `--dry-run`, `FORCE=1 app --dry-run` now ignores `FORCE`.',
    touches: (command) => hasRule(command) && command.parameters.some(({ settings }) => settings.env),
  },
} satisfies Record<string, Habit>;
