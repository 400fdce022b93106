import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Argument, Command, Flag, Option, usage } from 'argclass';
import { invoke } from 'argclass/testing';
import { failure } from '../../../support/parse.js';
import { pretendPlatform } from '../../../support/platform.js';
import { folderWith } from '../../../support/system.js';

@Command({ name: 'app', shortcuts: { '--home': "--dir 'C:\\My Work'" } })
class App {
  @Option() dir?: string;
  @Option({ short: 'o' }) output?: string;
  @Option({ short: 'D' }) define = new Map<string, string>();
  @Option({ short: 't', secret: true }) token?: string;
  @Flag({ short: 'f' }) force = false;
  @Argument({ nargs: '*' }) files: string[] = [];

  run() {}
}

const cwd = folderWith({ '.env': '' });

/** What the program prints to stderr if these are the words of its process. */
async function toldOf(...words: string[]) {
  const { argv } = process;
  onTestFinished(() => void (process.argv = argv));
  process.argv = [argv[0], 'app.js', ...words];
  return (await invoke(App, words, { cwd })).stderr;
}

const STRAY = 'has a stray quote. On Windows, \\" does not end a quoted word: leave out that backslash, or double it.';
const cut = (word: string) =>
  `PowerShell may have cut '${word}' from the next word. If you typed them as one word, put quotes around it.`;

describe('on Windows', () => {
  test.each(['C:\\My Work" --force', 'C:\\My Work"', 'C:"', 'My Work" -f', 'C:\\2024" -f'])(
    'a word that a backslash kept from closing has a warning: %s',
    async (word) => {
      pretendPlatform('win32');
      expect(await toldOf('--dir', word)).toBe(`warning: '${word}' ${STRAY}\n`);
    },
  );

  test.each([
    ['-ofile', '.txt'],
    ['-fofile', '.tar.gz'],
    ['-Dk=1', '.5'],
    ['-ohost:', '80'],
  ])('a word that PowerShell has cut has a warning: %s %s', async (word, rest) => {
    pretendPlatform('win32');
    expect(await toldOf(word, rest)).toBe(`warning: ${cut(word)}\n`);
  });

  test('a line with a problem has a hint instead', async () => {
    pretendPlatform('win32');
    expect(await toldOf('-Dk', '.x=v')).toMatch(new RegExp(`^error: .*\\n\\n.*\\n.*\\n  ${cut('-Dk')}\\n`));
    expect(await toldOf('--dir', 'C:\\a b" -f', '--nope')).toContain(`\n  'C:\\a b" -f' ${STRAY}\n`);
  });

  test('neither shows a secret', async () => {
    pretendPlatform('win32');
    expect(await toldOf('-tpass', '.word')).toBe(`warning: ${cut('-t***')}\n`);
    expect(await toldOf('--token', 'pass"')).toBe(`warning: '***' ${STRAY}\n`);
  });

  test.each([
    [['say "hi"']],
    [['5" disk']],
    [['{"a":1}']],
    [['-o', '.txt']],
    [['-f', '.txt']],
    [['-o:', 'file']],
    [['-ofile', './src']],
    [['-ofile', '.env']],
    [['--output=file', '.txt']],
    [['-ofile']],
  ])('words that may well be meant have none: %j', async (words) => {
    pretendPlatform('win32');
    expect(await toldOf(...words)).toBe('');
  });

  test('nor have words that came through no shell', async () => {
    pretendPlatform('win32');
    expect((await invoke(App, ['-ofile', '.txt', 'a"'])).stderr).toBe('');
  });

  test.each([
    ['C:\\temp\\a', 'C:\\temp\\a'],
    ['C:\\My Work\\', '"C:\\My Work\\\\"'],
    ['say \\"hi"', '"say \\\\\\"hi\\""'],
    ['a&b', '"a&b"'],
    ['', '""'],
  ])('the echo of a line has %j as cmd takes it', (word, shown) => {
    pretendPlatform('win32');
    expect(failure(App, ['--dir', word, '--nope']).text).toContain(`\n  app --dir ${shown} --nope\n`);
  });

  test("so has the help's list of shortcuts", () => {
    pretendPlatform('win32');
    expect(usage(App)).toContain('--dir "C:\\My Work"');
  });
});

test.each([
  ['', ''],
  ['/opt/powershell/Modules', `warning: ${cut('-ofile')}\n`],
])('on Linux, only a cut word is told of, and only under PowerShell: %j', async (modules, stderr) => {
  vi.stubEnv('PSModulePath', modules);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await toldOf('a"', '-ofile', '.txt')).toBe(stderr);
});
