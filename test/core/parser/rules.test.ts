import {
  Argument,
  Command,
  DefinitionError,
  Flag,
  Group,
  Option,
  Subcommand,
  parseInto,
  parseIntoAsync,
  run,
  usage,
} from 'argclass';
import { allOf, allOrNone, anyOf, atLeastOne, atMostOne, exactlyOne, not, type Rule } from 'argclass';
import { describe, expect, test } from 'vitest';
import { codes, failure, sink } from '../../support/parse.js';

describe('requires and excludes', () => {
  class Cli {
    @Option({ requires: ['user', 'host'] }) password?: string;
    @Option user = 'root';
    @Option host?: string;
    @Flag({ excludes: ['pretty'] }) raw = false;
    @Flag({ negatable: true }) pretty = true;
    @Flag({ requires: anyOf('user', not(allOf('raw', 'host'))) }) sort = false;
    @Option({ required: true }) file?: string;
    @Flag({ excludes: ['file'] }) stdin = false;
  }

  test('a default does not meet a requirement, and only the unmet part is named', () => {
    expect(failure(Cli, '--stdin --host h --password p').problems).toEqual([
      { code: 'unmet-requirement', index: 3, message: '--password requires --user' },
    ]);
    expect(parseInto(Cli, '--stdin --host h --password p --user root').password).toBe('p');
  });

  test('a conflict points at the later of the two, whichever declares it', () => {
    expect(failure(Cli, '--stdin --raw --pretty').problems).toEqual([
      { code: 'conflict', index: 2, message: '--pretty cannot be used with --raw' },
    ]);
    expect(failure(Cli, '--stdin --pretty --raw').message).toBe('--raw cannot be used with --pretty');
  });

  test('defaults and flags turned off are not given', () => {
    expect(parseInto(Cli, '--stdin --raw').raw).toBe(true);
    expect(parseInto(Cli, '--stdin --raw --no-pretty').pretty).toBe(false);
  });

  test('a condition is told in words', () => {
    expect(failure(Cli, '--stdin --sort --raw --host h').message).toBe(
      '--sort requires --user or no (--raw and --host)',
    );
    expect(parseInto(Cli, '--stdin --sort --raw').sort).toBe(true);
  });

  test('a required option is excused by one that excludes it', () => {
    expect(failure(Cli, '').problems).toEqual([{ code: 'missing-option', message: 'missing required option --file' }]);
    expect(parseInto(Cli, '--stdin').file).toBeUndefined();
  });

  test('a misspelt option causes no knock-on problem', () => {
    expect(codes(Cli, '--flie f --password p --hots h --user u')).toEqual(['unknown-option', 'unknown-option']);
  });

  test('rules show in help', () => {
    expect(usage(Cli, { width: 120 })).toMatch(
      /\[requires: --user and --host\][^]*\[excludes: --pretty\][^]*\[required\]/,
    );
  });
});

describe('rules on the class', () => {
  const withRule = (rule: Rule<'a' | 'b'>) => {
    @Command({ rules: [rule] })
    class Cli {
      @Flag a = false;
      @Flag b = false;
    }
    return Cli;
  };
  const outcome = (Cli, line) => {
    try {
      return parseInto(Cli, line) && 'ok';
    } catch {
      return codes(Cli, line).join();
    }
  };

  test.each([
    [atMostOne('a', 'b'), ['ok', 'ok', 'conflict'], 'at most one of -a, -b'],
    [exactlyOne('a', 'b'), ['missing-option', 'ok', 'conflict'], 'exactly one of -a, -b'],
    [atLeastOne('a', 'b'), ['missing-option', 'ok', 'ok'], 'at least one of -a, -b'],
    [allOrNone('a', 'b'), ['ok', 'unmet-requirement', 'ok'], 'all or none of -a, -b'],
  ])('%j with none, one and both', (rule, outcomes, help) => {
    const Cli = withRule(rule);
    expect(['', '-b', '-ab'].map((line) => outcome(Cli, line))).toEqual(outcomes);
    expect(usage(Cli)).toContain(`Rules:\n  ${help}\n`);
  });
});

describe('validate', () => {
  class Window {
    @Option from = 0;
    @Option to = 9;
    validate() {
      return this.from > this.to ? '--from must not be after --to' : undefined;
    }
  }
  class Cli {
    @Option({ type: Number, multiple: true, validate: (ports) => (ports.length > 1 ? 'one is enough' : undefined) })
    port = [1, 2];
    @Group(Window) window!: Window;
  }

  test('on a parameter sees the finished value, but never a default or a refused value', () => {
    expect(parseInto(Cli, '').port).toEqual([1, 2]);
    expect(failure(Cli, '--port 1 --port 2').problems).toEqual([
      { code: 'invalid-value', index: 2, message: 'invalid value for --port: one is enough' },
    ]);
    expect(codes(Cli, '--port 1 --port x')).toEqual(['invalid-value']);
  });

  test('on a class runs only when all else is sound', () => {
    expect(failure(Cli, '--from 10').problems).toEqual([
      { code: 'invalid-value', message: '--from must not be after --to' },
    ]);
    expect(codes(Cli, '--from 10 --bad')).toEqual(['unknown-option']);
  });

  test('may be async', async () => {
    class Later {
      @Option({ validate: async (name) => (name === 'a' ? 'taken' : undefined) }) name = '';
      async validate() {
        return this.name === 'b' ? 'reserved' : undefined;
      }
    }
    await expect(parseIntoAsync(Later, '--name a')).rejects.toThrow('taken');
    await expect(parseIntoAsync(Later, '--name b')).rejects.toThrow('reserved');
    expect(() => parseInto(Later, '')).toThrow(DefinitionError);
  });
});

describe('action', () => {
  class Cli {
    log: unknown[] = [];
    @Flag({ short: 'v', count: true, action: (level, cli) => cli.log.push(level) }) verbose = 0;
    @Option({
      short: 'e',
      multiple: true,
      type: (text) => text.toUpperCase(),
      action: (code, cli) => cli.log.push(code),
    })
    eval?: string[];
    @Option({ short: 'n', action: (size, cli) => cli.log.push([size, cli.file]) }) size = 0;
    @Argument({ action: (file, cli) => cli.log.push(file) }) file!: string;
  }

  test('runs once per use, in command-line order, on the filled instance', () => {
    expect(parseInto(Cli, '-n1 -vea f -e b -v').log).toEqual([[1, 'f'], 1, 'A', 'f', 'B', 2]);
  });

  test('does not run for a bad line, and is awaited if it is async', async () => {
    const log: string[] = [];
    class Slow {
      @Option({ action: (name) => new Promise((done) => setTimeout(done, 5)).then(() => log.push(name)) }) name = '';
    }
    await expect(parseIntoAsync(Slow, '--name a --bad')).rejects.toThrow('--bad');
    await parseIntoAsync(Slow, '--name b');
    expect(log).toEqual(['b']);
  });
});

test('once makes a second use an error, whatever its spelling', () => {
  class Cli {
    @Option({ short: 'o', once: true }) output?: string;
  }
  expect(failure(Cli, '--output a -o b').problems).toEqual([
    { code: 'repeated-option', index: 2, message: "option '-o' may be given only once" },
  ]);
});

test('deprecated warns once on stderr from run, and not from a quiet parseInto', async () => {
  class Old {
    @Argument({ deprecated: true }) file = '';
    run() {}
  }
  class Cli {
    @Flag({ deprecated: 'use --quiet' }) silent = false;
    @Option({ deprecated: true, env: 'LEVEL' }) level = 0;
    @Subcommand(Old, { deprecated: true }) old?: Old;
  }
  const stderr = sink();
  parseInto(Cli, '--silent', { stderr });
  expect(stderr.text).toBe('');
  expect(await run(Cli, '--silent --silent old f', { stderr, env: { LEVEL: '1' } })).toBe(0);
  expect(stderr.text).toBe(`warning: '--silent' is deprecated: use --quiet
warning: 'old' is deprecated
warning: '<file>' is deprecated
warning: '--level' is deprecated (from LEVEL)
`);
  expect(usage(Cli)).toMatch(/old +\[deprecated\][^]*\[deprecated: use --quiet\]/);
});
