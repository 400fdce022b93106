// The habits of yargs.
import { always, hasOption, hasRule, withParameter, type Habit } from './habit.js';
import { MISSING_COMMAND, OBJECT_PARSERS, REQUIRED_CONFLICTS } from './shared.js';

export const YARGS = {
  ...OBJECT_PARSERS,
  missingCommand: MISSING_COMMAND,
  missingValues: {
    text: 'An option with no value is now an error, unless its `nargs` allows that. Then a list is `[]` and a number null.',
    example: "`--name` at the end of a line gave `''`. Without `nargs: '?'`, it now fails.",
    touches: hasOption,
  },
  aliases: {
    text: 'A value now has one key. It used to be under every alias too, and undeclared words were under `_`.',
    example: 'read `this.port` in place of `argv.p`, and `this.args` in place of `argv._`.',
    touches: always,
  },
  loneDash: {
    text: 'A lone `-` is now a value like any other. It used to end a list, or be lost.',
    example: '`--files a - b` gives three files.',
    touches: always,
  },
  absentLists: {
    text: 'An absent list argument is now always `[]`. It could be `undefined`.',
    example: 'with `push [files..]`, `app push` gives `[]`.',
    touches: withParameter(({ kind, container, key }) => kind === 'Argument' && container && key !== 'args'),
  },
  counts: {
    text: 'A counting flag no longer takes a following `true` or `false`, and `=false` sets it back to 0.',
    example: 'in `-v true`, `true` is now an argument.',
    touches: withParameter(({ kind, item }) => kind === 'Flag' && item === 'number'),
  },
  positionalsAsOptions: {
    text: 'An argument can no longer be given as an option.',
    example: 'with `push <file>`, write `app push a.txt`, not `app push --file a.txt`.',
    touches: withParameter(({ kind, key }) => kind === 'Argument' && key !== 'args'),
  },
  afterDashes: {
    text: 'Words after `--` now fill the arguments, unless a `@Rest` field takes them. They used to go to `_` unchecked.',
    example: 'with `push [file]`, `app push -- a.txt` now sets `file`.',
    touches: always,
  },
  rules: {
    text: 'An option that is turned off, with `--no-` or `false`, no longer counts as given for `conflicts` and `implies`.',
    example: 'if `--json` conflicts with `--color`, `--no-color --json` is now accepted.',
    touches: hasRule,
  },
  requiredConflicts: REQUIRED_CONFLICTS,
  variables: {
    text: 'Each option now reads one variable, by its long name. An empty one counts as not set, and commas split a list.',
    example: "with `.env('APP')`, `--port` reads `APP_PORT` and not `APP_P`, and `APP_TAG=a,b` gives two tags.",
    touches: ({ settings }) => !!settings.envPrefix,
  },
} satisfies Record<string, Habit>;
