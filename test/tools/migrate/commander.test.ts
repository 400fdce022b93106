import { Command, CommanderError, Option } from 'commander';
import { test } from 'vitest';
import { readCommander } from '../../../src/tools/migrate/readers/commander.js';
import { expectNoSilentDifference, type Outcome } from './compare.js';
import {
  common,
  commonValues,
  hasNegation,
  hasRedeclared,
  hasRequired,
  hasRules,
  hasVariables,
  isFlag,
} from './habits.js';
import { camel, programs, takesValue, variableOf, type CommandSpec, type OptionSpec } from './programs.js';

const TYPES = ['flag', 'flag', 'negated', 'both', 'text', 'text', 'optional', 'list', 'number', 'choice', 'textOrNot'];

function addOption(command: Command, spec: OptionSpec) {
  const { name, short, type } = spec;
  const value = { optional: ' [value]', list: ' <values...>' }[type] ?? (takesValue(spec) ? ' <value>' : '');
  const option = new Option(
    `${short ? `-${short}, ` : ''}--${type === 'negated' ? 'no-' : ''}${name}${value}`,
    `The ${name}`,
  );
  if (type === 'choice') option.choices(['red', 'blue']);
  if (type === 'optional' && spec.hidden) option.preset('preset');
  if (spec.hasDefault && type !== 'negated')
    option.default({ number: 3, list: ['d'] }[type] ?? (takesValue(spec) && 'red'));
  if (spec.required) option.makeOptionMandatory();
  if (spec.env) option.env(variableOf(name));
  if (spec.conflicts) option.conflicts(camel(spec.conflicts));
  if (spec.implies) option.implies({ [camel(spec.implies)]: spec.hidden ? 'blue' : true });
  command.addOption(option.hideHelp(spec.hidden));
  if (type === 'both' || type === 'textOrNot') command.option(`--no-${name}`);
}

function declare(command: Command, spec: CommandSpec, ran: (outcome: Outcome) => void, path: string[] = []) {
  for (const option of spec.options) addOption(command, option);
  command
    .aliases(spec.aliases)
    .allowUnknownOption(spec.loose)
    .allowExcessArguments(spec.variant === 1);
  command.enablePositionalOptions(spec.variant === 2 || spec.variant === 3);
  if (spec.variant === 4 && !path.length && !spec.commands.length) command.passThroughOptions();
  for (const child of spec.commands) {
    declare(command.command(child.name, { isDefault: child.isDefault }), child, ran, [...path, child.name]);
  }
  if (spec.commands.length && !spec.runs) return command;
  for (const argument of spec.args) command.argument(argument);
  return command.action(() => {
    const values: Record<string, unknown> = {};
    const chain: Command[] = [];
    for (let one: Command | null = command; one; one = one.parent) chain.unshift(one);
    for (const one of chain) {
      for (const option of one.options) values[option.attributeName()] = one.opts()[option.attributeName()];
    }
    command.registeredArguments.forEach((one, at) => (values[one.name()] = command.processedArgs[at]));
    if (spec.variant === 1 && !spec.args.join().includes('...')) values['args'] = command.args.slice(spec.args.length);
    ran({ path, values });
  });
}

function programOf(spec: CommandSpec, ran: (outcome: Outcome) => void = () => {}) {
  const quiet = { writeOut() {}, writeErr() {} };
  return declare(new Command('app').version('1.0.0').exitOverride().configureOutput(quiet), spec, ran);
}

test('no difference from commander is silent', () =>
  expectNoSilentDifference({
    library: 'commander',
    programs: programs(TYPES, 2),
    read: (spec) => readCommander(programOf(spec) as any, { name: 'app' }),
    parse(spec, words) {
      let outcome: Outcome | undefined;
      try {
        programOf(spec, (result) => (outcome = result)).parse(words, { from: 'user' });
        return outcome!;
      } catch (error) {
        if (!(error instanceof CommanderError)) throw error;
        return error.exitCode ? 'error' : error.code === 'commander.version' ? 'version' : 'help';
      }
    },
    valueHabits: commonValues,
    lineHabits: {
      ...common,
      moreSpellings: ({ has }) =>
        has((word, _, options) =>
          options.some(
            (one) => (isFlag(one) && word.includes('=')) || (one.type === 'negated' && !word.startsWith('--no-')),
          ),
        ),
      shortEquals: ({ has }) => has((word) => /^-.=/.test(word)),
      lists: ({ has }) =>
        has(
          (word, next, options) =>
            options.some(({ type }) => type === 'list') &&
            (/=|^-[^-]./.test(word) ? next !== undefined : next?.startsWith('-')),
        ),
      negativeNumbers: ({ words }) => words.includes('-5'),
      defaultCommands: ({ has, after, program }) =>
        typeof after === 'object' &&
        has((_, __, options, at) => at > 0 && options.some((one) => program.options.includes(one))) &&
        [2, 3].includes(program.variant),
      parentFirst: ({ has, words, program }) =>
        words.includes('--') ||
        // `--list a --parents-flag b`
        has(
          (_, __, options, at) =>
            options.some((one) => ['list', 'optional'].includes(one.type) && !program.options.includes(one)) &&
            has((_, __, later, laterAt) => laterAt > at && later.some((one) => program.options.includes(one))),
        ) ||
        has((word, next, options) => options.some(takesValue) && !word.includes('=') && next?.startsWith('-')),
      negatedConflicts: (line) => hasRules(line) && hasNegation(line),
      requiredConflicts: (line) => hasRules(line) && hasRequired(line),
      variableConflicts: (line) => hasRules(line) && hasVariables(line),
    },
    fieldTodos: {
      'Unknown options go to': ({ has }) => has((word) => word === '--' || /^-[^-]./.test(word)),
      'It implied': ({ has, env, program }) =>
        has((_, __, options) => options.some(({ implies }) => implies)) ||
        (hasRules({ program }) && Object.keys(env).length > 0),
      'A command above takes': hasRedeclared,
      'enablePositionalOptions() held only': ({ before, after }) =>
        before === 'error' && typeof after === 'object' && after.path.length > 1,
      'Any text in': hasVariables,
      'turned it off': hasVariables,
    },
  }));
