import { test } from 'vitest';
import yargs from 'yargs';
import { recordCalls } from '../../../src/tools/migrate/readers/calls.js';
import { YARGS_CALLS } from '../../../src/tools/migrate/readers/yargs-instance.js';
import { readYargs } from '../../../src/tools/migrate/readers/yargs.js';
import { expectNoSilentDifference, type Outcome } from './compare.js';
import {
  hasNegation,
  choosesRedeclared,
  hasRequired,
  hasRules,
  hasUnknownOption,
  hasVariables,
  loose,
  looseValues,
} from './habits.js';
import { camel, programs, takesValue, type CommandSpec, type OptionSpec } from './programs.js';

const SETTINGS: Record<string, { settings: object; initial?: unknown }> = {
  flag: { settings: { type: 'boolean' }, initial: true },
  count: { settings: { type: 'count' } },
  text: { settings: { type: 'string' }, initial: 'red' },
  needed: { settings: { type: 'string', requiresArg: true }, initial: 'red' },
  optional: { settings: {}, initial: 'red' },
  number: { settings: { type: 'number' }, initial: 3 },
  choice: { settings: { choices: ['red', 'blue'] }, initial: 'red' },
  list: { settings: { type: 'string', array: true }, initial: ['d'] },
};

const CONFIGURATIONS = [
  { 'populate--': true },
  { 'greedy-arrays': false },
  { 'boolean-negation': false },
  { 'strip-aliased': true },
];

function addOption(parser: any, { name, short, type, hasDefault, required, hidden, conflicts, implies }: OptionSpec) {
  const { settings, initial } = SETTINGS[type];
  const withDefault = hasDefault && initial !== undefined && { default: initial };
  parser.option(name, {
    ...settings,
    ...withDefault,
    alias: short,
    demandOption: required,
    hidden,
    conflicts,
    implies,
    describe: `The ${name}`,
  });
}

function declare(parser: any, spec: CommandSpec, ran: (route: CommandSpec[], argv: any) => void, route: CommandSpec[]) {
  for (const option of spec.options) addOption(parser, option);
  for (const child of spec.commands) {
    const usage = [child.name, ...child.args].join(' ');
    const builder = () => declare(parser, child, ran, [...route, child]);
    parser.command([usage, ...child.aliases, ...(child.isDefault ? ['$0'] : [])], '', builder, (argv: any) =>
      ran([...route, child], argv),
    );
  }
  if (spec.commands.length && !spec.runs && !spec.commands.some(({ isDefault }) => isDefault)) parser.demandCommand();
}

function programOf(spec: CommandSpec, ran: (route: CommandSpec[], argv: any) => void = () => {}) {
  const parser = yargs([]);
  recordCalls(parser, YARGS_CALLS);
  parser
    .scriptName('app')
    .version('1.0.0')
    .detectLocale(false)
    .strict(!spec.loose)
    .parserConfiguration(CONFIGURATIONS[spec.variant] ?? {});
  if (spec.variant > 5) parser.env('MIGRATED');
  declare(parser, spec, ran, [spec]);
  return parser;
}

function outcomeOf(route: CommandSpec[], argv: any): Outcome {
  const last = route.at(-1)!;
  const args = route.length > 1 ? last.args.map((argument) => argument.replace(/\W/g, '')) : [];
  const keys = [...route.flatMap(({ options }) => options.map(({ name }) => camel(name))), ...args];
  const values = Object.fromEntries(keys.map((key) => [key, argv[key]]));
  // `_` starts with the names of the commands, but for that of a default command which the line left out.
  const undeclared = [...argv._];
  for (const { name, aliases } of route.slice(1)) if ([name, ...aliases].includes(undeclared[0])) undeclared.shift();
  if (undeclared.length) values['args'] = undeclared;
  if (argv['--']) values['--'] = argv['--'];
  return { path: route.slice(1).map(({ name }) => name), values };
}

test('no difference from yargs is silent', () =>
  expectNoSilentDifference({
    library: 'yargs',
    programs: programs(['flag', ...Object.keys(SETTINGS)], 2),
    read: (spec) => readYargs(programOf(spec), { name: 'app' }),
    parse(spec, words) {
      let outcome: Outcome | undefined;
      const parser = programOf(spec, (route, argv) => (outcome ??= outcomeOf(route, argv)));
      // Laying out a help page for each bad line would take most of the test's time.
      parser.getInternalMethods().getUsageInstance().help = () => 'help';
      parser.parse(words, (error: unknown, argv: unknown, output: string) => {
        if (error || output) outcome = error ? 'error' : output === '1.0.0' ? 'version' : 'help';
        else outcome ??= outcomeOf([spec], argv);
      });
      return outcome!;
    },
    valueHabits: { ...looseValues, absentLists: (before, after) => before === undefined && after?.length === 0 },
    lineHabits: {
      ...loose,
      missingValues: ({ has, after }) =>
        has(
          (word, next, options) =>
            options.some(
              (one) => takesValue(one) && (after === 'error' || one.type === 'list' || one.type === 'number'),
            ) &&
            (word.endsWith('=') || (!word.includes('=') && /^-(?!\d)/.test(next ?? '--'))),
        ),
      counts: ({ has }) =>
        has(
          (word, next, options) =>
            options.some(({ type }) => type === 'count') &&
            /(true|false)$/.test(word.includes('=') ? word : (next ?? '')),
        ),
      loneDash: ({ words }) => words.includes('-'),
      afterDashes: ({ words }) => words.includes('--'),
      rules: (line) => hasRules(line) && (hasNegation(line) || line.has((word) => word.endsWith('false'))),
      requiredConflicts: (line) => hasRules(line) && hasRequired(line),
      variables: hasVariables,
    },
    fieldTodos: {
      'Unknown options are here': hasUnknownOption,
      'A command above has it too': choosesRedeclared,
      'Now it must be on': ({ has, env }) => has((word) => word.endsWith('false')) || Object.keys(env).length > 0,
      'in a way that no rule can say': ({ before, after }) => before === 'error' && typeof after === 'object',
    },
  }));
