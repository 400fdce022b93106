import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import {
  Argument,
  Command,
  Flag,
  Option,
  Subcommand,
  duration,
  type CompletionContext,
  type ValueType,
} from 'argclass';
import { complete } from 'argclass/completion';
import { pattern } from 'argclass/dynamic';
import { fileContents, inputFile, responseFiles } from 'argclass/files';
import { folderWith } from '../../support/system.js';
import { offered } from './offered.js';

describe('values', () => {
  const colour: ValueType<string> = { parse: (text) => text, complete: ['red'] };
  class Cli {
    @Option({ choices: [1, 2] }) level?: number;
    @Option({ type: Boolean }) cache?: boolean;
    @Option({ type: colour }) ink?: string;
    @Option({ type: colour, complete: ['own'] }) paper?: string;
    @Option({ nargs: 2, choices: ['lo', 'hi'] }) range?: string[];
    @Option({ nargs: [1, 2], choices: ['one', '-two'] }) some?: string[];
    @Option({ separator: ',', choices: ['a', 'b', 'c'] }) tags?: string[];
    @Option({ map: true, choices: ['on', 'off'] }) set?: Map<string, string>;
    @Option({ map: true, complete: ['env=', 'env=prod'] }) label?: Map<string, string>;
    @Option({ secret: true, choices: ['hunter2'] }) token?: string;
    @Argument({ nargs: '?', choices: ['word'] }) word?: string;
  }

  test.each([
    ['--level ', ['1', '2']],
    ['--level -', []],
    ['--cache ', ['true', 'false']],
    ['--ink ', ['red']],
    ['--paper ', ['own']],
    ['--range lo ', ['lo', 'hi']],
    ['--range=lo h', ['hi']],
    ['--range lo hi ', ['word']],
    ['--some ', ['one', '-two']],
    ['--some one ', ['one']],
    ['--some one --le', ['--level']],
    ['--some one one ', ['word']],
    ['--some one -- ', ['word']],
    ['--tags b,', ['b,a', 'b,c']],
    ['--tags=a,b,c', ['--tags=a,b,c']],
    ['--set ', []],
    ['--set=x=of', ['--set=x=off']],
    ['--label e', ['env=', 'env=prod']],
    ['--to', ['--token']],
    ['--token ', []],
    ['--token=h', []],
  ])('[%s] offers %j', async (line, values) => {
    expect(await offered(Cli, line)).toEqual(values);
  });

  test('a word that may go to either of two arguments gets the candidates of both', async () => {
    class Copy {
      @Argument({ nargs: '+', choices: ['from'] }) sources!: string[];
      @Argument(['to']) target!: string;
    }
    expect(await offered(Copy, '')).toEqual(['from']);
    expect(await offered(Copy, 'from ')).toEqual(['from', 'to']);
  });

  test('help is not offered where an option would take it as a value', async () => {
    class Outer extends Cli {
      @Subcommand(Cli) here?: Cli;
    }
    expect(await offered(Outer, 'h')).toEqual(['here', 'help']);
    expect(await offered(Outer, '--some one h')).toEqual(['here']);
  });

  test('a pattern keeps the words that it needs, and no more', async () => {
    class Find {
      @Option({ type: pattern('<words>... ;'), complete: ['grep'] }) exec?: { words: string[] };
      @Argument({ type: pattern('<w> x <h>'), complete: ['80'] }) size!: { w: string; h: string };
      @Argument(['here']) start = 'here';
    }
    expect(await offered(Find, '--exec ')).toEqual(['grep']);
    expect(await offered(Find, '--exec sudo nice ')).toEqual(['grep']);
    expect(await offered(Find, '--exec grep a ; ')).toEqual(['80']);
    expect(await offered(Find, '80 x 24 ')).toEqual(['here']);
  });

  test('optional arguments take their turns, and a hidden one offers nothing', async () => {
    class Cli {
      @Argument(['a']) first = 'a';
      @Argument({ choices: ['b'], hidden: true }) second = 'b';
      @Argument({ choices: ['-c'], dashValues: true }) third = '-c';
    }
    expect(await offered(Cli, '')).toEqual(['a']);
    expect(await offered(Cli, 'a b')).toEqual([]);
    expect(await offered(Cli, 'a b ')).toEqual(['-c']);
  });
});

describe('paths', () => {
  const cwd = folderWith({ 'a.txt': '', '-x': '', '.hidden': '', 'app/b.txt': '', 'app/deep/c.txt': '' });
  symlinkSync('app/deep', join(cwd, 'link'));
  writeFileSync(Buffer.concat([Buffer.from(`${cwd}/latin-1 `), Buffer.of(0xe9)]), '');
  symlinkSync('nowhere', join(cwd, 'lost'));
  class Cli {
    @Option({ complete: 'directories' }) into?: string;
    @Option({ type: inputFile(), short: 'i' }) input?: string;
    @Option({ separator: ':', complete: 'files' }) path?: string[];
    @Option({ map: true, complete: 'files' }) mount?: Map<string, string>;
    @Option name?: string;
    @Argument({ nargs: '*', complete: 'files' }) files!: string[];
  }

  test.each([
    ['', ['a.txt', 'app/', 'link/', 'lost']],
    ['-- -', ['-x']],
    ['.', ['.hidden']],
    ['..', ['../']],
    ['app/', ['app/b.txt', 'app/deep/']],
    ['link/../b', ['link/../b.txt']],
    [`${cwd}/a.`, [`${cwd}/a.txt`]],
    ['~/b', ['~/b.txt']],
    ['$HOME/b', ['$HOME/b.txt']],
    ['${HOME}/b', ['${HOME}/b.txt']],
    ['$constructor/', []],
    ['a.txt/', []],
    ['--into ', ['app/', 'link/']],
    ['-ia.', ['-ia.txt']],
    ['--path=a.txt:app/b', ['--path=a.txt:app/b.txt']],
    ['--mount k=a.', ['k=a.txt']],
    ['--name ', []],
  ])('[%s] offers %j', async (line, values) => {
    expect(await offered(Cli, line, { cwd, env: { HOME: join(cwd, 'app') } })).toEqual(values);
  });
});

describe('callbacks', () => {
  let seen: { typed: string; context: CompletionContext };
  const spy = (typed: string, context: CompletionContext) => ((seen = { typed, context }), ['fits', 'other']);
  const forbidden = vi.fn();

  class Copy {
    @Option({ type: duration(), validate: forbidden, action: forbidden }) wait = 5;
    @Option({ type: async (text: string) => text.length }) size = 0;
    @Option({ env: 'PORT', validate: forbidden }) port = 22;
    @Option({ type: fileContents() }) body?: string;
    @Option({ nargs: 2, type: Number, complete: spy }) range?: number[];
    @Option({ multiple: true, separator: ',', type: Number, complete: spy }) ids?: number[];
    @Argument({ nargs: '+', complete: spy }) sources!: string[];
    @Argument({ complete: spy }) target!: string;
    validate = forbidden;
    run = forbidden;
  }
  @Command({
    plugins: [{ supply: forbidden, rewrite: (words) => words.map((word) => (word === 'cp' ? 'copy' : word)) }],
  })
  class Cli {
    @Flag({ count: true, global: true }) verbose = 0;
    @Option({ global: true, complete: spy }) profile?: string;
    @Argument({ type: Number }) depth!: number;
    @Subcommand(Copy) copy?: Copy;
    beforeRun = forbidden;
  }

  test('they see typed values of the earlier words, and only what fits the typed text is kept', async () => {
    expect(await offered(Cli, '3 cp --verbose --wait 1s --size abc a b f', { cwd: '/here' })).toEqual(['fits']);
    expect(seen).toMatchObject({ typed: 'f', context: { cwd: '/here', env: {} } });
    expect(seen.context.command).toMatchObject({ wait: 1000, size: 3, port: 22, sources: ['a', 'b'] });
    expect(seen.context.parent(Cli)).toMatchObject({ verbose: 1, depth: 3 });
  });

  test('no run(), hook, action, validate or supply is called', async () => {
    await offered(Cli, '3 copy --wait 1s a ', { env: { PORT: '80' } });
    expect(seen.context.command).toMatchObject({ wait: 1000, port: 80 });
    expect(forbidden).not.toHaveBeenCalled();
  });

  test('they see the earlier values of their own option', async () => {
    await offered(Cli, '3 copy a b --range 1 ');
    expect(seen.context.command).toMatchObject({ range: [1], sources: ['a'], target: 'b' });
    expect(await offered(Cli, '3 copy --ids 1,2 --ids 3,f')).toEqual(['3,fits']);
    expect([seen.typed, seen.context.command.ids]).toEqual(['f', [1, 2]]);
  });

  test('a refused value leaves the default', async () => {
    await offered(Cli, 'x copy --wait soon --port x --ids 1,x,3 ');
    expect(seen.context.command).toMatchObject({ wait: 5, port: 22, ids: [1, 3] });
  });

  test('a type that reads stdin finds it empty', async () => {
    await offered(Cli, '3 copy --body - ');
    expect(seen.context.command.body).toBe('');
  });

  test("parent() finds a global option's own command, and names a class that is not there", async () => {
    await offered(Cli, '--verbose --profile ');
    expect(seen.context.parent(Cli).verbose).toBe(1);
    await offered(Cli, '3 copy ');
    expect(() => seen.context.parent(Date)).toThrow('Date does not enclose Copy');
  });

  test('one that throws, rejects or gives no list costs only its own candidates', async () => {
    class Faulty {
      @Option({ nargs: '?', complete: (_, { command }) => command.no.such.field }) throws?: string | true;
      @Option({ nargs: '?', complete: () => Promise.reject(new Error('offline')) }) rejects?: string | true;
      @Option({ nargs: '?', complete: (() => {}) as never }) empty?: string | true;
      @Option({ nargs: '?', complete: (() => 5) as never }) five?: string | true;
      @Option({ complete: (() => [1, null, { description: 'no value' }]) as never }) sloppy?: string;
      @Subcommand(Copy) copy?: Copy;
    }
    for (const name of ['throws', 'rejects', 'empty', 'five'])
      expect(await offered(Faulty, `--${name} c`)).toEqual(['copy']);
    expect(await offered(Faulty, '--sloppy ')).toEqual(['1']);
  });

  test('a response file counts as its words, and one that is missing is passed over', async () => {
    @Command({ plugins: [responseFiles()] })
    class Tool extends Copy {}
    const cwd = folderWith({ args: '--wait 2s' });
    expect(await offered(Tool, '@none @args f', { cwd })).toEqual(['fits']);
    expect(seen.context.command.wait).toBe(2000);
  });

  test('instances come from create', async () => {
    class Injected {
      @Option({ complete: (_, { command }) => command.hosts }) host?: string;
      constructor(readonly hosts: string[]) {}
    }
    expect(await complete(Injected, ['--host', ''], { create: () => new Injected(['db']) })).toEqual([{ value: 'db' }]);
  });
});
