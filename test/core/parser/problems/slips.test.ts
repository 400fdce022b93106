import { Argument, Flag, Option, anyOf, type CommandSettings } from 'argclass';
import { invoke } from 'argclass/testing';
import { describe, expect, test } from 'vitest';
import { classOf } from '../../../support/build-class.js';
import { failure } from '../../../support/parse.js';

function app(settings: CommandSettings = {}) {
  const fields = {
    all: Flag({ short: 'a' }),
    verbose: Flag({ short: 'v', deprecatedAliases: ['--chatty'] }),
    message: Option({ short: 'm' }),
    files: Argument('*'),
  };
  return classOf(fields, settings, {
    run(this: { files: string[] }) {
      console.log(this.files.join('|'));
    },
  });
}

describe('pasted text that parses', () => {
  test.each([
    ['–verbose a.txt', '–verbose', '–verbose|a.txt'],
    ['a.txt —message=x', '—message=x', 'a.txt|—message=x'],
    ['−av', '−av', '−av'],
    ['“my file.txt”', '“my', '“my|file.txt”'],
    ['--message=‘hello world’', '--message=‘hello', 'world’'],
    ['-m „Hallo“', '„Hallo“', ''],
  ])('keeps its result, with a warning: %s', async (line, word, files) => {
    expect(await invoke(app(), line)).toEqual({
      exitCode: 0,
      stdout: `${files}\n`,
      stderr: `warning: '${word}' has a long dash or curly quote. Retype it with a plain one.\n`,
    });
  });

  test.each(['–quiet', '–', '−5', 'a–v', '-- –verbose “a”', 'James’ “a', "-m '“Hello,” she said, “bye”'"])(
    'has no warning if it may well be meant: %s',
    async (line) => expect(await invoke(app(), line)).toMatchObject({ exitCode: 0, stderr: '' }),
  );
});

describe('a long name with one dash, whose first letter takes a value', () => {
  const advice = "'-message' gives -m the value 'essage'. Did you mean '--message'?";

  test('keeps its result, with a warning', async () => {
    const expected = { exitCode: 0, stdout: 'hello\n', stderr: `warning: ${advice}\n` };
    expect(await invoke(app(), '-message hello')).toEqual(expected);
  });

  test('has a hint if the line is refused', () => {
    expect(failure(app(), '-message --nope').problems[0].hints).toEqual([advice]);
  });

  test.each(['-mess', '-m essage', '-- -message', '--message=-message'])('%s has no warning', async (line) => {
    expect(await invoke(app(), line)).toMatchObject({ exitCode: 0, stderr: '' });
  });

  test('nor has it where that is a spelling', async () => {
    expect((await invoke(app({ style: 'single-dash' }), '-message hello')).stderr).toBe('');
  });
});

describe('letters that may not share a word', () => {
  test.each([
    ['none', '-av', '-v'],
    ['none', '-am x', '-m'],
    ['flags', '-am x', '-m'],
  ] as const)('are to be written apart: %s %s', (cluster, line, letter) => {
    expect(failure(app({ cluster }), line).problems).toEqual([
      {
        code: 'unknown-option',
        index: 0,
        message: `unknown option '${line.slice(0, 3)}'`,
        hints: [`Write them apart: '${letter}' cannot share a word.`],
      },
    ]);
  });

  test('may be a long name with one dash', () => {
    expect(failure(app({ cluster: 'none' }), '-verbose').problems[0].hints).toEqual(["Did you mean '--verbose'?"]);
  });

  test('are told of in the language of the command', () => {
    const App = app({ cluster: 'none', messages: { writeApart: (option) => `getrennt: ${option}` } });
    expect(failure(App, '-av').problems[0].hints).toEqual(['getrennt: -v']);
  });
});

test.each(['aqv', 'qav'])('a bare cluster names its bad letter: %s', (word) => {
  expect(failure(app({ bareCluster: true }), word).problems).toEqual([
    { code: 'unknown-option', index: 0, message: `unknown option '-q' in '${word}'` },
  ]);
});

test('a deprecated alias is not suggested', () => {
  expect(failure(app(), '--chaty').text).not.toContain('--chatty');
});

test('a hidden alternative is not named while a visible one is left', () => {
  const fields = { a: Flag({ requires: anyOf('open', 'inner') }), open: Flag(), inner: Flag({ hidden: true }) };
  expect(failure(classOf(fields), '-a').message).toBe('-a requires --open');
});
