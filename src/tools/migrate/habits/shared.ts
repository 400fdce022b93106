// The habits that more than one library has.
import { isNamed } from '../model.js';
import {
  always,
  hasCommands,
  hasFlag,
  hasOpenValue,
  hasOption,
  hasRule,
  hasShortName,
  hasVersion,
  withParameter,
  type Habit,
} from './habit.js';

export const COMMON = {
  computed: {
    text: 'The version and the defaults are written as fixed values. If the program computed one, compute it again.',
    example: 'a default of `os.cpus().length` is written as the number that it gave on this machine.',
    touches: (command) => hasVersion(command) || command.parameters.some(({ initial }) => initial && initial !== true),
  },
  help: {
    text: '`--help` and `--version` now work even if the line has a mistake. A program with commands also gets `help`.',
    example: '`app push --bad --help` and `app help push` both print the help of `push`.',
    touches: always,
  },
  versionBelow: {
    text: "`--version` is now an error after a command's name, or an unknown one. Only a default command accepts it.",
    example: '`app --version` works, and `app push --version` does not, unless `push` is the default command.',
    touches: (command) => hasVersion(command) && hasCommands(command),
  },
  absentFlags: {
    text: 'An absent flag is now `false`, not `undefined`, unless it has a `--no-` form.',
    example: '`options.force ?? config.force` no longer reaches `config.force`.',
    touches: withParameter(
      ({ kind, item, negatable, initial }) =>
        kind === 'Flag' && item === 'boolean' && !negatable && initial === undefined,
    ),
  },
  refusedBooleans: {
    text: 'For choices or a number, `true` now means the option with no value, and `false` means its `--no-` form.',
    example: 'if `--level [level]` takes `low` or `high`, `--level=true` now means `--level` alone.',
    touches: withParameter(
      (one) => (one.settings.nargs === '?' || one.negatable) && (one.choices ?? one.item === 'number'),
    ),
  },
  commandAsValue: {
    text: "An option whose value is optional or a list no longer takes a command's name as a value.",
    example: 'with `--color [when]`, `app --color push` now runs `push`.',
    touches: (command) => hasCommands(command) && hasOpenValue(command),
  },
} satisfies Record<string, Habit>;

/** cac leaves such a line to the program. */
export const MISSING_COMMAND: Habit = {
  text: 'A command that needs a subcommand and gets none now prints a short error. It used to print its help.',
  example: '`app remote`, where `app remote add` was meant.',
  touches: (command) =>
    hasCommands(command) && !command.handler && !command.commands.some(({ isDefault }) => isDefault),
};

/** cac has neither conflicts nor required options. */
export const REQUIRED_CONFLICTS: Habit = {
  text: 'A required option may now be left out if an option that conflicts with it is given.',
  example: 'if `--file` is required and conflicts with `--stdin`, `--stdin` alone is now accepted.',
  touches: hasRule,
};

/** What yargs and cac share, since both read any line into an object before they look at the definition. */
export const OBJECT_PARSERS = {
  ...COMMON,
  numbers: {
    text: 'A `string` field now keeps a value that looked like a number as text.',
    example: "for an option with no type, `--id 12` gave `12`, and now gives `'12'`.",
    touches: withParameter(({ kind, item }) => kind !== 'Flag' && item === 'string'),
  },
  notNumbers: {
    text: 'A `number` field now refuses a value that is not a decimal number. That used to be NaN.',
    example: '`--port abc` is now an error.',
    touches: withParameter(({ kind, item }) => kind !== 'Flag' && item === 'number'),
  },
  repeats: {
    text: 'A flag or a one-value option that is given twice now keeps the last value. It could become a list.',
    example: "`--name a --name b` gave `['a', 'b']`, and now gives `'b'`.",
    touches: withParameter(isNamed),
  },
  booleanWords: {
    text: 'An option whose value is optional now reads `true` and `false` as booleans. They used to be text.',
    example: "with `--open [path]`, `--open false` gave `'false'`, and now gives `false`.",
    touches: withParameter(({ settings }) => settings.nargs === '?' && !('bare' in settings)),
  },
  flagValues: {
    text: 'A flag now refuses any value but `true` and `false`.',
    example: '`--force=maybe` is now an error.',
    touches: hasFlag,
  },
  looseNames: {
    text: 'Only the declared spellings of an option are now known.',
    example: '`--p` no longer means `-p`, `--db.host` makes no object, and `--no-port` does not turn `--port` off.',
    touches: always,
  },
  clusters: {
    text: 'A short option that takes a value now takes the rest of its word. Each letter used to be an option.',
    example: 'if `-o` takes a value, `-ofile` now gives it `file`.',
    touches: hasShortName,
  },
  dashValues: {
    text: 'An option that needs a value now takes a next word that starts with a dash, unless that is a known option.',
    example: "if `--name` has no `nargs`, `--name --what` gives `'--what'`, and `--name -5` gives `'-5'`.",
    touches: hasOption,
  },
  optionsBeforeCommand: {
    text: "A command's own options must now follow its name.",
    example: 'write `app serve --port 80`, not `app --port 80 serve`.',
    touches: hasCommands,
  },
  unknownCommands: {
    text: 'An unknown command is now an error, unless there is a default command.',
    example: "`app psuh` fails, and the program's own code does not run.",
    touches: (command) => hasCommands(command) && !command.commands.some(({ isDefault }) => isDefault),
  },
} satisfies Record<string, Habit>;
