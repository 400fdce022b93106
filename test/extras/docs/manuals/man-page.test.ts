import { manPage, manifest } from 'argclass/docs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Depot } from '../../../fixtures/depot.js';
import { classOf } from '../../../support/build-class.js';
import { lint, programSaying } from '../../../support/manuals.js';
import { exec, lacks } from '../../../support/system.js';

const date = new Date('2025-03-04');
const ROFF = [
  '.SH INJECTED',
  "'br",
  '.so other.1',
  '\\fBbold\\fR \\" no comment',
  'a\\',
  '"q" `b` ~ ^ --dash',
  'é 日本 🙂',
];

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe('the date', () => {
  const header = async (options = {}) => (await manPage(Depot, options)).split('\n')[0];

  test('SOURCE_DATE_EPOCH gives it, unless the option does', async () => {
    vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
    expect(await header()).toBe('.TH "DEPOT" "1" 1970-01-02 "depot 2.0.0"');
    expect(await header({ date, section: 8 })).toBe('.TH "DEPOT" "8" 2025-03-04 "depot 2.0.0"');
  });

  test('otherwise it is today', async () => {
    vi.stubEnv('SOURCE_DATE_EPOCH', '');
    vi.setSystemTime('2024-02-29T23:59Z');
    expect(await header()).toContain(' 2024-02-29 ');
  });

  test('a bad one is refused', async () => {
    await expect(header({ date: new Date(NaN) })).rejects.toThrow("'date' is an invalid Date");
    vi.stubEnv('SOURCE_DATE_EPOCH', 'yesterday');
    await expect(header()).rejects.toThrow("SOURCE_DATE_EPOCH must be whole seconds since 1970, not 'yesterday'");
  });
});

test("the page covers every command that is not hidden, and ends with the author's sections", async () => {
  const page = await manPage(Depot, { date });
  expect(page.match(/(?<=^\.SH ").*(?=")/gm)).toEqual([
    ...['NAME', 'SYNOPSIS', 'DESCRIPTION', 'COMMANDS', 'OPTIONS', 'DATABASE', 'SHORTCUTS'],
    ...['depot push', 'depot list', 'depot report', 'depot report \\-sort', 'depot doctor', 'COPYRIGHT'],
  ]);
  expect(page).toContain('.TP\n\\fB\\-p\\fR, \\fB\\-\\-port\\fR \\fI<port>\\fR\n[default: 22] [env: DEPOT_PORT]\n');
  expect(page).not.toMatch(/sudo|dry\\-run|hunter2/);
  expect(await manPage(await manifest(Depot), { date })).toBe(page);
});

describe.skipIf(lacks('mandoc'))('mandoc', () => {
  test.each([
    ['a full program', Depot],
    ['an empty one', classOf({}, { helpNames: [] })],
    ['roff in every text', programSaying(ROFF.join('\n'))],
    ['an indented line', programSaying('list:\n  item')],
    ['blank lines and control codes', programSaying('\n\n a\t\x1b[1mb\0\ud800\n\n\n\nc \n')],
  ])('it has no warning for %s', async (_, Class) => {
    expect(lint(await manPage(Class, { date }))).toBe('');
  });

  test('it does warn of a faulty page', async () => {
    expect(lint(`${await manPage(Depot, { date })}.nonsense\n`)).toContain('unknown macro');
  });
});

describe.skipIf(lacks('man'))('man -l', () => {
  const render = (input: string) =>
    exec('man', ['--warnings', '-l', '-'], { input, env: { MANWIDTH: '200', LC_ALL: 'C.UTF-8', MANPAGER: 'cat' } });

  test('it renders the page without a warning', async () => {
    const { code, stdout, stderr } = render(await manPage(Depot, { date }));
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^NAME\n +depot - Keep files in a depot\n\nSYNOPSIS\n +depot \[options\] \[<command>\]\n/m);
  });

  test('roff in a description is shown as it was written', async () => {
    const { stdout } = render(await manPage(classOf({}, { description: `Tool\n\n${ROFF.join('\n')}` }), { date }));
    const lines = stdout.split('\n').map((line) => line.trim());
    expect(lines.slice(lines.indexOf('Tool') + 2).slice(0, ROFF.length)).toEqual(ROFF);
  });
});
