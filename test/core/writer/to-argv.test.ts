import { Argument, Chain, Command, DefinitionError, Flag, Group, Option, Rest, Subcommand } from 'argclass';
import { bytes, duration, exactlyOne, integer, parseInto, parseIntoAsync, toArgv, type CommandClass } from 'argclass';
import { completion } from 'argclass/completion';
import { pattern } from 'argclass/dynamic';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../support/parse.js';

/** The words for a parsed line, once it is shown that they parse back to the same. */
function rewritten(Class: CommandClass, line: string | string[]) {
  const instance = parseInto(Class, line, { env: {} });
  const words = toArgv(instance, { env: {} });
  expect(parseInto(Class, words, { env: {} })).toStrictEqual(instance);
  return words;
}

function refusal(Class: CommandClass, fields: object) {
  return thrown(DefinitionError, () => toArgv(Object.assign(new Class(), fields))).message;
}

class Db {
  @Option host = 'localhost';
}
class Push {
  @Argument({ nargs: '*' }) files!: string[];
  @Option({ short: 'p', env: 'PORT', type: integer({ min: 1 }) }) port = 22;
}
class Ship {
  @Flag({ short: 'v', count: true, global: true }) verbose = 0;
  @Flag({ negatable: true }) color = true;
  @Flag cache = true;
  @Group(Db, { prefix: 'db' }) db!: Db;
  @Subcommand(Push) push?: Push;
  @Subcommand(Push) pull?: Push;
}

describe('what is written', () => {
  test('fields at their default are left out, even if they were typed', () => {
    expect(rewritten(Ship, '--db-host localhost push -p22')).toEqual(['push']);
  });

  test('each command is followed by its own words, with long names and attached values', () => {
    expect(rewritten(Ship, '--db-host h --no-color --cache=false push a -vv -p80').join(' ')).toBe(
      '--verbose --verbose --no-color --cache=false --db-host=h push --port=80 a',
    );
  });

  test('a default is written if its variable would otherwise replace it', () => {
    expect(toArgv(parseInto(Ship, 'push -p22'), { env: { PORT: '9' } })).toEqual(['push', '--port=22']);
  });

  test('an instance that no parse has filled in can be written', () => {
    expect(toArgv(Object.assign(new Ship(), { db: new Db(), push: new Push() }))).toEqual(['push']);
  });

  test('arguments that look like options or name a command go after --', () => {
    class Both {
      @Argument({ nargs: '*' }) words!: string[];
      @Subcommand(Push) push?: Push;
    }
    expect(rewritten(Both, '-- push')).toEqual(['--', 'push']);
    expect(rewritten(Ship, ['push', '--', '-x', '', '@a'])).toEqual(['push', '--', '-x', '', '@a']);
  });

  test('a list with room for more is kept from swallowing the arguments', () => {
    class Cli {
      @Option('+') tags?: string[];
      @Argument file!: string;
    }
    expect(rewritten(Cli, '--tags a -- f')).toEqual(['f', '--tags=a']);
  });

  test('an argument at its default is written if a later one needs the place', () => {
    class Cli {
      @Argument from = 'a';
      @Argument to = 'b';
    }
    expect(rewritten(Cli, 'a z')).toEqual(['a', 'z']);
    expect(rewritten(Cli, 'z b')).toEqual(['z']);
  });

  test('a default is written if a rule needs it given', () => {
    @Command({ rules: [exactlyOne('file', 'url')] })
    class Cli {
      @Option file = 'a';
      @Option url?: string;
      @Option({ requires: ['user'] }) password?: string;
      @Option user = 'root';
    }
    expect(rewritten(Cli, '--file a --user root --password x')).toEqual(['--file=a', '--password=x', '--user=root']);
    expect(refusal(Cli, { file: 'b', url: 'c' })).toContain('--url cannot be used with --file');
  });

  test('built-in types print as a person would type them', () => {
    class Cli {
      @Option({ type: duration() }) wait = 0;
      @Option({ type: bytes() }) size = 0;
      @Option since = new Date(0);
      @Option base = new URL('https://example.com');
      @Option({ map: true, type: Number, bare: 1, short: 'D', long: false }) defines = new Map([['a', 1]]);
    }
    expect(rewritten(Cli, '--base https://example.com -Da')).toEqual([]);
    expect(rewritten(Cli, '--wait 90m --size 4096 --since 2025-03-04 -Dx=2 -Dy').join(' ')).toBe(
      '--wait=1h30m --size=4KiB --since=2025-03-04 -D x=2 -D y',
    );
  });

  test('a lazy command, and a class that needs a factory, can be written', async () => {
    class Lazy {
      constructor(readonly service: { name: string }) {}
      @Subcommand({ load: async () => Push }) push?: Push;
    }
    const create = (Class) => new Class({ name: 'service' });
    expect(toArgv(await parseIntoAsync(Lazy, 'push a', { create }), { create, env: {} })).toEqual(['push', 'a']);
  });

  test('words for a rest keep their order', () => {
    class Cli {
      @Argument({ nargs: '?' }) script?: string;
      @Rest unknown!: string[];
      @Rest({ afterDashes: true }) forwarded!: string[];
    }
    expect(rewritten(Cli, '--x s t -y -- -z')).toEqual(['s', '--x', 't', '-y', '--', '-z']);
  });

  test('words that a pattern leaves to the rest stay there', () => {
    class Cli {
      @Argument({ type: pattern('<width>x<height>') }) size!: object;
      @Rest rest!: string[];
    }
    expect(rewritten(Cli, '1x2 a -z b')).toEqual(['1x2', 'a', '-z', 'b']);
  });

  test("an argument that names a plugin's command goes after --", () => {
    @Command({ plugins: [completion()] })
    class Cli {
      @Argument('*') files!: string[];
    }
    expect(rewritten(Cli, '-- completion bash')).toEqual(['--', 'completion', 'bash']);
  });

  test('a default command that cannot be named is left unnamed', () => {
    class Cli {
      @Option({ stops: true }) jar?: string;
      @Subcommand(Push, { default: true }) push?: Push;
    }
    expect(rewritten(Cli, '--jar x')).toEqual(['--jar=x']);
  });

  test('a plugin that rewrites words escapes them', () => {
    @Command({
      plugins: [
        { rewrite: (words) => words.map((word) => word.slice(1)), escape: (words) => words.map((word) => `%${word}`) },
      ],
    })
    class Cli {
      @Argument name!: string;
    }
    expect(rewritten(Cli, '%a')).toEqual(['%a']);
  });
});

describe('what cannot be written is an error that names the field', () => {
  class Step {}
  class Cli {
    @Option({ type: (text) => ({ text }) }) own = { text: 'default' };
    @Option({ type: integer({ max: 9 }) }) digit = 1;
    @Option({ choices: ['a', 'b'] }) mode = 'a';
    @Option({ separator: ',' }) tags = ['x'];
    @Option({ map: true }) pairs?: Map<string, string>;
    @Option(2) two?: string[];
    @Flag flag = true;
    @Argument({ nargs: '*' }) words = ['w'];
    @Chain({ '-s': Step }) steps!: Step[];
  }
  test.each([
    [{ own: { text: 'x' } }, "Cli.own: its type has no 'format'"],
    [{ digit: 10 }, 'Cli.digit: expected a whole number (<= 9)'],
    [{ digit: undefined }, 'Cli.digit: no word stands for undefined'],
    [{ two: ['a', null] }, 'Cli.two: no word stands for null'],
    [{ flag: undefined }, 'Cli.flag: no word stands for undefined'],
    [{ mode: 'c' }, 'Cli.mode: its value is not one of its choices'],
    [{ tags: ['a,b'] }, "Cli.tags: an entry has its separator ',' in it"],
    [{ tags: [] }, 'Cli.tags: it is empty'],
    [{ words: [] }, 'Cli.words: it is empty'],
    [{ pairs: new Map([['a=', 'b']]) }, 'Cli.pairs: a key is empty or has'],
    [{ two: ['a'] }, 'Cli.two: it has too few or too many values'],
    [{ two: ['a', '--flag'] }, 'Cli.two: its value cannot be typed'],
    [{ words: ['-x'], steps: [new Step()] }, 'Cli.words: in any order'],
    [{ steps: [{}] }, 'Cli.steps: it holds something that is none of its steps'],
  ])('%j', (fields, message) => expect(refusal(Cli, fields)).toContain(message));

  test('two subcommands at once', () => {
    expect(refusal(Ship, { push: new Push(), pull: new Push() })).toContain('Ship.push: another command is set');
  });
});
