import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, Flag, Option, Rest, Subcommand, run, type CommandSettings } from 'argclass';
import { jsonOutput } from 'argclass/agents';
import { complete, completion } from 'argclass/completion';
import { diff, manPage, manifest } from 'argclass/docs';
import { externalCommands } from 'argclass/external';
import { responseFiles } from 'argclass/files';
import { invoke } from 'argclass/testing';
import { describe, expect, test, vi } from 'vitest';
import { classOf, type Fields } from '../../support/build-class.js';
import { codes, sink } from '../../support/parse.js';
import { folderWith } from '../../support/system.js';

const says = (name: string) => `#!/bin/sh\nprintf '%s|' ${name} "$@"`;
const scripts = {
  'bin/app-audit': says('audit'),
  'bin/app-push': says('external-push'),
  'bin/app-completion': says('external-completion'),
  'bin/app-sub/x': says('nested'),
  'bin/app-a\\b': says('backslash'),
  'bin/app-fail': '#!/bin/sh\necho out; echo err >&2; exit $1',
  'bin/app-where': '#!/bin/sh\necho "$PWD $MOOD"',
  'bin/app-cat': '#!/bin/sh\nexec /bin/cat',
  'bin/app-die': '#!/bin/sh\nkill -$1 $$',
  'bin/app-wait': '#!/bin/sh\necho ready; exec /bin/sleep 60',
  'bin/app-broken': '#!/no/such/interpreter',
  'later/app-audit': says('later-audit'),
  'later/app-lint': says('lint'),
  'app-local': says('local'),
  'near/app-local': says('local'),
};
const cwd = folderWith({ ...scripts, 'bin/app-lint': '', 'bin/app-plain': '', 'words.txt': '-v audit "a b"' });
for (const name of Object.keys(scripts)) chmodSync(join(cwd, name), 0o755);
symlinkSync('nowhere', join(cwd, 'bin/app-dangling'));
const PATH = [join(cwd, 'absent'), join(cwd, 'bin'), join(cwd, 'later')].join(':');

const printing = (text: string, fields: Fields = {}) => classOf(fields, {}, { run: () => console.log(text) });
const program = (fields: Fields, settings: CommandSettings = {}) =>
  classOf(fields, { name: 'app', plugins: [externalCommands(), completion(), responseFiles()], ...settings });
const App = program({
  verbose: Flag({ short: 'v', global: true }),
  out: Option(),
  push: Subcommand(printing('declared')),
});
const call = (line: string | string[], Class = App, options: object = {}) =>
  invoke(Class, line, { cwd, env: { PATH }, ...options });

describe('which program runs', () => {
  test.each([
    ['audit', 'audit|'],
    ['audit --help -- -x "" @words.txt', 'audit|--help|--|-x||@words.txt|'],
    ["audit '$HOME; echo *' 'a b'", 'audit|$HOME; echo *|a b|'],
    ['-v --out lint audit x', 'audit|-v|--out|lint|x|'],
    ['help audit', 'audit|--help|'],
    ['@words.txt c', 'audit|-v|a b|c|'],
    ['lint', 'lint|'],
    ['push', 'declared\n'],
  ])('%s prints %j', async (line, stdout) => {
    expect(await call(line)).toEqual({ exitCode: 0, stdout, stderr: '' });
  });

  test("an abbreviation, and a plugin's command, win too", async () => {
    const Short = program({ auditAll: Subcommand(printing('declared')) }, { abbreviate: true });
    expect((await call('audit', Short)).stdout).toBe('declared\n');
    expect((await call('completion bash')).stdout).toContain('complete ');
  });

  test.each(['sub/x', 'sub/../app-audit', '../app-local', 'a\\b', 'sub', 'dangling', '', 'audit\0'])(
    '%j is an unknown command',
    async (name) => {
      const stderr = expect.stringMatching(/^error: unknown command/);
      expect(await call([name])).toEqual({ exitCode: 2, stdout: '', stderr });
    },
  );

  test.each([undefined, '', '.', ':', `${PATH}:`, `${PATH}::/bin`, 'near', './near'])(
    'with PATH=%s, the current folder is not searched',
    async (path) => {
      const back = process.cwd();
      process.chdir(cwd);
      const options = { env: { PATH: path } };
      const [local, help] = await Promise.all([call('local', App, options), call('--help', App, options)]).finally(() =>
        process.chdir(back),
      );
      expect(local).toMatchObject({ exitCode: 2, stdout: '' });
      expect(help.stdout).not.toContain('local');
    },
  );

  test.each(['--bad audit', '-- audit', 'push audit'])('%s runs nothing', async (line) => {
    expect(await call(line)).toMatchObject({ exitCode: 2, stdout: '' });
  });

  test("the program's own required options and hooks stand apart", async () => {
    const beforeRun = vi.fn();
    const Strict = classOf({ key: Option({ required: true }) }, { plugins: [externalCommands()] }, { beforeRun });
    expect((await call('audit', Strict)).stdout).toBe('audit|');
    expect(beforeRun).not.toHaveBeenCalled();
  });

  test('a default command gets the lines that name no external one', async () => {
    const Status = printing('status', { short: Flag() });
    const Lazy = program({ status: Subcommand({ load: async () => Status, default: true }) });
    expect((await call('--short', Lazy)).stdout).toBe('status\n');
    expect((await call('audit', Lazy)).stdout).toBe('audit|');
    expect((await call('audti', Lazy)).stderr).toMatch(/^error: unknown command 'audti'.*Did you mean 'audit'\?/s);
  });

  test('parseInto runs nothing', () => {
    expect(codes(App, 'audit', { env: { PATH } })).toEqual(['unknown-command']);
  });
});

describe('what passes through', () => {
  test.each([0, 1, 42, 255])('exit code %i, with both outputs', async (exitCode) => {
    expect(await call(`fail ${exitCode}`)).toEqual({ exitCode, stdout: 'out\n', stderr: 'err\n' });
  });

  test('the folder, the environment and the input, which need not be read', async () => {
    const stdin = 'é'.repeat(200_000);
    expect((await call('where', App, { env: { PATH, MOOD: 'fine' }, stdin })).stdout).toBe(`${cwd} fine\n`);
    expect((await call('cat', App, { stdin })).stdout).toBe(stdin);
  });

  test.each([
    ['TERM', 143, ''],
    ['KILL', 137, `error: ${cwd}/bin/app-die was ended by SIGKILL\n`],
  ])('an end by SIG%s is %i', async (signal, exitCode, stderr) => {
    expect(await call(`die ${signal}`)).toEqual({ exitCode, stdout: '', stderr });
  });

  test('the signal option interrupts it', async () => {
    const controller = new AbortController();
    const stdout = { write: () => controller.abort() };
    expect(await run(App, ['wait'], { env: { PATH }, stdout, stderr: sink(), signal: controller.signal })).toBe(130);
  });

  test('a missing interpreter is named as the cause', async () => {
    const stderr = `error: cannot run ${cwd}/bin/app-broken: the interpreter that it names is missing\n`;
    expect(await call('broken')).toEqual({ exitCode: 127, stdout: '', stderr });
  });
});

describe('what people see', () => {
  test.each([
    ['audti', "Did you mean 'audit'?"],
    ['psuh', "Did you mean 'push'?"],
    ['plain', `${cwd}/bin/app-plain is there, but is not executable.`],
  ])('%s gets the hint %s', async (line, hint) => {
    expect((await call(line)).stderr).toContain(`\n  ${hint}\n`);
  });

  test('help lists each that can be run, once', async () => {
    const listed = /External commands:\n(.*?)\n\n/s.exec((await call('--help')).stdout)![1];
    expect(listed.trim().split(/\s+/)).toEqual(['audit', 'broken', 'cat', 'die', 'fail', 'lint', 'wait', 'where']);
    expect((await call('push --help')).stdout).not.toContain('audit');
  });

  test('Tab offers them where a command can stand', async () => {
    const offered = async (line: string) =>
      (await complete(App, line.split(' '), { env: { PATH } })).map(({ value }) => value);
    expect(await offered('-v au')).toEqual(['audit']);
    expect(await offered('push au')).toEqual([]);
  });

  test.each(['--json audit', 'audit --json'])('with %s, the document is that of the command', async (line) => {
    const Json = program({}, { plugins: [jsonOutput(), externalCommands()] });
    expect(await call(line, Json)).toEqual({ exitCode: 0, stdout: 'audit|--json|', stderr: '' });
  });

  test('a program may have none but external commands', async () => {
    const Bare = program({}, { plugins: [externalCommands()] });
    const later = { env: { PATH: join(cwd, 'later') } };
    expect((await call('audit x', Bare)).stdout).toBe('audit|x|');
    expect((await call([], Bare, later)).stderr).toMatch(/^error: missing command: expected audit or lint\n/);
    expect((await call('lnit --fix', Bare)).stderr.match(/^error.*/gm)).toEqual(["error: unknown command 'lnit'"]);
  });

  test('a manifest and a manual do not vary with PATH, and diff knows the plugin', async () => {
    const without = await manifest(App);
    vi.stubEnv('PATH', PATH);
    const [found, page] = await Promise.all([manifest(App), manPage(App)]).finally(() => vi.unstubAllEnvs());
    expect(found).toEqual(without);
    expect(page).not.toContain('audit');
    const [plain, open] = await Promise.all(
      [[], [externalCommands()]].map((plugins) => manifest(program({}, { plugins }))),
    );
    expect(diff(plain, open)).toEqual([{ breaking: false, message: 'app: it now runs external commands' }]);
    expect(diff(open, plain)).toEqual([{ breaking: true, message: 'app: it no longer runs external commands' }]);
  });
});

test.each([
  [program({ file: Argument('?') }), [], 'App.file: it takes the word that would name an external command; move it'],
  [program({ others: Rest() }), [], 'App.others: it takes the word'],
  [program({ show: Subcommand(printing('', { id: Argument() }), { default: true }) }), ['x'], 'App.id: it takes'],
  [classOf({ inner: Subcommand(program({})) }), ['inner'], 'App: externalCommands() belongs on the root command'],
])('misuse %# is a mistake in the definition', async (Class, line, mistake) => {
  expect(await call(line, Class)).toMatchObject({ exitCode: 1, stderr: expect.stringContaining(mistake) });
});
