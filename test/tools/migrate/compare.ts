// Migrates generated programs, and holds each to its old parser: every difference must be one that a TODO names.
import { isDeepStrictEqual } from 'node:util';
import { HelpRequested, UsageError, parseDetailed } from 'argclass';
import { manifest } from 'argclass/docs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { HABITS } from '../../../src/tools/migrate/habits/index.js';
import type { Library, Program } from '../../../src/tools/migrate/model.js';
import { writeProgram, type Migration } from '../../../src/tools/migrate/writer/modules.js';
import { built } from '../../support/plugin.js';
import { runs } from '../../support/property.js';
import { tsc } from '../../support/system.js';
import { everyCommand, lines, type CommandSpec, type Line, type OptionSpec } from './programs.js';

export type Outcome = 'error' | 'help' | 'version' | { path: string[]; values: Record<string, unknown> };

/** A line, with what the tests for habits need to know of it. */
export interface Seen extends Line {
  program: CommandSpec;
  /** Whether some word passes the test, which also gets the options that the word spells, in any command. */
  has: (test: (word: string, next: string | undefined, options: OptionSpec[], at: number) => unknown) => boolean;
  isCommand: (word: string | undefined) => boolean;
  /** The position of the last word that names a command, or -1. */
  commandAt: number;
  before: Outcome;
  after: Outcome;
}

export interface Subject<Name extends Library> {
  library: Name;
  programs: fc.Arbitrary<CommandSpec>;
  read(spec: CommandSpec): Program | Promise<Program>;
  parse(spec: CommandSpec, words: string[]): Outcome;
  /** For each habit, whether a line has what its TODO speaks of. */
  lineHabits: { [Habit in keyof (typeof HABITS)[Name]]?: (line: Seen) => boolean };
  /** For each habit, whether it is all that parts two values. */
  valueHabits: { [Habit in keyof (typeof HABITS)[Name]]?: (before: any, after: any) => boolean };
  /** For the TODOs at single fields that can change a whole line, a part of the text and the lines that it speaks of. */
  fieldTodos: Record<string, (line: Seen) => boolean>;
}

/** Builds migrated programs with one compiler. Each must pass strict `tsc`, and have no build warning or mistake. */
export async function buildAll(migrations: Migration[]) {
  const files = Object.fromEntries(migrations.map(({ module }, at) => [`app${at}.ts`, module]));
  const strict = {
    module: 'nodenext',
    noEmit: true,
    skipLibCheck: true,
    noImplicitOverride: true,
    noUnusedLocals: true,
  };
  const project = built(files, { ...strict, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true });
  expect(tsc(['-p', '.'], project.folder).stdout).toBe('');
  const classes: any[] = [];
  for (const name of Object.keys(files)) {
    expect(project.transform(name)!.warnings, files[name]).toEqual([]);
    classes.push(project.load(name).default);
    await manifest(classes.at(-1));
  }
  return classes;
}

export function parseMigrated(Root: any, { words, env }: Line): Outcome {
  try {
    const { value, command, path } = parseDetailed<any>(Root, words, { env });
    if (!('run' in command)) return 'error';
    const values = {};
    for (
      let holder = value;
      holder;
      holder = Object.values(holder).find((one: any) => one?.constructor.name.endsWith('Command'))
    ) {
      Object.assign(values, holder);
    }
    return { path: path.filter((name) => name !== 'main'), values };
  } catch (error) {
    if (error instanceof HelpRequested) return error.kind;
    if (error instanceof UsageError && error.exitCode === 1) return 'error';
    throw error;
  }
}

function withVariables<Result>(env: Record<string, string>, work: () => Result) {
  Object.assign(process.env, env);
  try {
    return work();
  } finally {
    for (const name of Object.keys(env)) delete process.env[name];
  }
}

function see(program: CommandSpec, line: Line, before: Outcome, after: Outcome): Seen {
  const commands = everyCommand(program);
  const spelt = (word: string) =>
    commands
      .flatMap(({ options }) => options)
      .filter(({ name, short }) =>
        word.startsWith('--')
          ? word.replace(/^--(no-)?|-|=.*/g, '').toLowerCase() === name.replace('-', '')
          : word.startsWith('-') && word[1] === short,
      );
  const isCommand = (word?: string) =>
    commands.slice(1).some(({ name, aliases }) => [name, ...aliases].includes(word!));
  const has: Seen['has'] = (test) => line.words.some((word, at) => test(word, line.words[at + 1], spelt(word), at));
  return { ...line, program, has, isCommand, commandAt: line.words.findLastIndex(isCommand), before, after };
}

/** `same` if the two parsers agree, `values` or `line` for the kind of TODO that names the difference, else `silent`. */
function judge<Name extends Library>(subject: Subject<Name>, { todos }: Migration, seen: Seen) {
  const { before, after } = seen;
  const named = (text: string) => todos.some((todo) => todo.includes(text));
  const habits: Record<string, { text: string }> = HABITS[subject.library];
  const namedOf = <Test>(tests: object) =>
    Object.entries(tests).flatMap(([habit, test]) => (named(habits[habit].text) ? [test as Test] : []));

  if (typeof before === 'string' && before === after) return 'same';
  if (typeof before === 'object' && typeof after === 'object' && isDeepStrictEqual(before.path, after.path)) {
    const differing = Object.keys(before.values).filter(
      (key) => !isDeepStrictEqual(before.values[key], after.values[key]),
    );
    const valueTests = namedOf<(before: unknown, after: unknown) => boolean>(subject.valueHabits);
    const isNamed = (key: string) =>
      todos.some((todo) => todo.includes(`: ${key}: `) && !todo.includes('Subcommands do not have')) ||
      valueTests.some((test) => test(before.values[key], after.values[key]));
    if (differing.every(isNamed)) return differing.length ? 'values' : 'same';
  }
  const fieldTests = Object.entries(subject.fieldTodos).flatMap(([text, test]) => (named(text) ? [test] : []));
  return [...namedOf<(line: Seen) => boolean>(subject.lineHabits), ...fieldTests].some((test) => test(seen))
    ? 'line'
    : 'silent';
}

export async function expectNoSilentDifference<Name extends Library>(subject: Subject<Name>) {
  const { numRuns, seed = Date.now() } = runs(40);
  const specs = fc.sample(fc.noBias(subject.programs), { seed, numRuns: Math.min(numRuns, 300) });
  const migrations: Migration[] = [];
  for (const spec of specs) migrations.push(writeProgram(await subject.read(spec)));
  const classes = await buildAll(migrations);

  const counts = { same: 0, values: 0, line: 0, silent: 0, ran: 0 };
  const silent: string[] = [];
  specs.forEach((spec, at) => {
    const migration = migrations[at];
    const comments = [...migration.module.matchAll(/\/\/ TODO: (.*)/g)].map(([, text]) => text);
    expect(comments.length).toBe(migration.todos.length);
    expect(comments.filter((text) => !migration.todos.some((todo) => todo.includes(text)))).toEqual([]);
    for (const line of fc.sample(fc.noBias(lines(spec)), { seed: seed + at, numRuns: 60 })) {
      const before = withVariables(line.env, () => subject.parse(spec, line.words));
      const after = parseMigrated(classes[at], line);
      const verdict = judge(subject, migration, see(spec, line, before, after));
      counts[verdict]++;
      if (verdict !== 'line' && typeof after === 'object') counts.ran++;
      if (verdict === 'silent') silent.push(`${JSON.stringify({ seed, line, before, after })}\n${migration.module}`);
    }
  });
  expect(silent.slice(0, 1).join()).toBe('');

  // The test would be empty if most lines were errors, or if the habits excused most of them.
  const total = specs.length * 60;
  expect(counts.ran / total).toBeGreaterThan(0.3);
  expect(counts.line / total).toBeLessThan(0.25);
}
