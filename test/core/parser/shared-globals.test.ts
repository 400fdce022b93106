import { Chain, Command, Flag, Group, Option, Subcommand, anyOf, atMostOne, exactlyOne, integer } from 'argclass';
import { parseDetailed, parseInto, run, usage, type Plugin } from 'argclass';
import { describe, expect, test, vi } from 'vitest';
import { classOf } from '../../support/build-class.js';
import { codes, failure, mistakes, sink } from '../../support/parse.js';

class Base {
  @Flag({ global: true, short: 'n' }) dryRun = false;
  @Flag({ global: true, short: 'v', count: true }) verbose = 0;
  @Option({ global: true, type: integer() }) tag: number[] = [];
  @Option({ global: true, once: true, env: 'REGION' }) region = 'eu';
  @Flag local = false;
}
class Leaf extends Base {}
class Middle {
  @Subcommand(Leaf) leaf?: Leaf;
}
class Rm extends Base {
  @Flag force = false;
}
@Command({ name: 'app' })
class App extends Base {
  @Subcommand(Rm) rm?: Rm;
  @Subcommand(Middle) middle?: Middle;
  @Chain({ '-step': Leaf }) steps!: Leaf[];
}

describe('a global from one declaration', () => {
  test.each(['--dry-run rm', 'rm --dry-run', '-n rm -n'])('is in both instances after %s', (line) => {
    expect(parseInto(App, line)).toMatchObject({ dryRun: true, rm: { dryRun: true } });
  });

  test('adds up across the name of the subcommand', () => {
    const both = { verbose: 3, tag: [1, 2], dryRun: false };
    expect(parseInto(App, '-vv --tag 1 -n rm -v --tag 2 --dry-run=false')).toMatchObject({ ...both, rm: both });
    expect(codes(App, '--region a rm --region b')).toEqual(['repeated-option']);
  });

  test('reaches past a command that lacks it, and into steps', () => {
    expect(parseInto(App, 'middle -n leaf')).toMatchObject({ dryRun: true, middle: { leaf: { dryRun: true } } });
    expect(parseInto(App, '-n -step -step').steps).toMatchObject([{ dryRun: true }, { dryRun: true }]);
  });

  test('reaches a lazy and a default subcommand', async () => {
    const seen: boolean[] = [];
    class Go extends Base {
      run() {
        seen.push(this.dryRun);
      }
    }
    class Root extends Base {
      @Subcommand({ load: async () => Go }) lazy?: Go;
      @Subcommand(Go, { default: true }) usual?: Go;
    }
    for (const line of ['-n lazy', '-n', 'lazy']) await run(Root, line);
    expect(seen).toEqual([true, true, false]);
  });

  test('leaves what is not global apart', () => {
    expect(parseInto(App, '--local rm')).toMatchObject({ local: true, rm: { local: false } });
  });

  test('has one source, and is refused once', () => {
    const { value, sourceOf } = parseDetailed(App, '-n rm', { env: { REGION: 'us' } });
    expect([value.rm!.region, sourceOf('region'), sourceOf('dryRun', value.rm)]).toEqual(['us', 'env', 'argv']);
    expect(codes(App, 'rm --tag x')).toEqual(['invalid-value']);
  });

  test('keeps each initialiser while it is not given', () => {
    class Far extends Base {
      override region = 'asia';
    }
    class Root extends Base {
      @Subcommand(Far) far?: Far;
    }
    expect(parseInto(Root, 'far', { env: {} })).toMatchObject({ region: 'eu', far: { region: 'asia' } });
  });

  test('comes through a group too, unless a prefix makes it another name', () => {
    class Sub {
      @Group(Base) mine!: Base;
    }
    class Quiet {
      @Flag({ global: true }) quiet = false;
    }
    class Other {
      @Group(Quiet, { prefix: 'db' }) db!: Quiet;
    }
    class Root {
      @Group(Base) common!: Base;
      @Group(Quiet) top!: Quiet;
      @Subcommand(Sub) sub?: Sub;
      @Subcommand(Other) other?: Other;
    }
    expect(parseInto(Root, '-n sub')).toMatchObject({ common: { dryRun: true }, sub: { mine: { dryRun: true } } });
    expect(parseInto(Root, '--quiet other').other!.db.quiet).toBe(false);
  });

  test('is spelt in the dialect of each command', () => {
    @Command({ style: 'single-dash' })
    class Old extends Base {
      @Subcommand(Middle) middle?: Middle;
    }
    class Root extends Base {
      @Subcommand(Old) old?: Old;
    }
    for (const line of ['old -dry-run', 'old --dry-run', 'old middle -dry-run']) {
      expect(parseInto(Root, line)).toMatchObject({ dryRun: true, old: { dryRun: true } });
    }
  });

  test('is required, checked and acted on once', () => {
    const [validate, action] = [vi.fn(), vi.fn()];
    class Token {
      @Option({ global: true, required: true, validate, action }) token!: string;
    }
    class Root extends Token {
      @Subcommand(class Sub extends Token {}) sub?: Token;
    }
    expect(codes(Root, 'sub')).toEqual(['missing-option']);
    expect(parseInto(Root, '--token t sub').sub!.token).toBe('t');
    expect([validate.mock.calls.length, action.mock.calls.length]).toEqual([1, 1]);
  });

  test("breaks a base class's rule once, and meets its `requires` in either command", () => {
    @Command({ rules: [atMostOne('json', 'yaml')] })
    class Format {
      @Flag({ global: true }) json = false;
      @Flag({ global: true, requires: ['indent'] }) yaml = false;
      @Option indent?: string;
    }
    class Root extends Format {
      @Subcommand(class Sub extends Format {}) sub?: Format;
    }
    expect(codes(Root, '--json --indent 2 sub --yaml')).toEqual(['conflict']);
    expect(codes(Root, 'sub --yaml')).toEqual(['unmet-requirement']);
    for (const line of ['--yaml --indent 2 sub', 'sub --yaml --indent 2'])
      expect(parseInto(Root, line).yaml).toBe(true);
  });

  test('takes the value that a source has for the subcommand over that for the root', () => {
    const plugin: Plugin = {
      supply({ slots }) {
        for (const slot of slots) if (slot.field === 'region') void slot.offer(slot.path[0] ?? 'root');
      },
    };
    @Command({ plugins: [plugin] })
    class Supplied extends App {}
    expect(parseInto(Supplied, 'rm', { env: {} })).toMatchObject({ region: 'rm', rm: { region: 'rm' } });
    expect(parseInto(Supplied, 'rm', { env: { REGION: 'us' } }).rm!.region).toBe('us');
  });

  test('is a mistake where an initialiser gives it another type', () => {
    const Port = classOf({ port: Option({ global: true }) });
    const Sub = classOf({
      common: Group(
        class extends Port {
          port = 1;
        },
      ),
    });
    expect(mistakes(classOf({ common: Group(Port), sub: Subcommand(Sub) }), 'sub')).toEqual([
      'App.common.port: it is shared with the command above, so its initialiser must be of the same type',
    ]);
  });

  test('warns where two steps are each given a value of their own', async () => {
    class Step extends Base {
      run() {}
    }
    const plugin: Plugin = {
      supply({ slots, env }) {
        for (const slot of env['ON'] ? slots : []) if (slot.field === 'region') void slot.offer('x', slot.path[0]);
      },
    };
    @Command({ plugins: [plugin] })
    class Pipe extends Base {
      @Option({ global: true }) unshared = '';
      @Chain({ a: Step, b: class extends Step {} }) steps!: Step[];
    }
    const warnings = async (line: string, env = {}) => {
      const stderr = sink();
      await run(Pipe, line, { stderr, env });
      return stderr.text;
    };
    const warning = 'warning: --region is shared by all steps, so one of its values holds for all\n';
    expect(await warnings('a --region x b --region y')).toContain(warning);
    expect(await warnings('a b', { ON: '1' })).toBe(warning);
    expect(await warnings('a -v --tag 1 --unshared x a -v --tag 2 --unshared y', { ON: '1' })).toBe('');
  });

  test('is listed once, as global', () => {
    const page = usage(App, { path: ['middle', 'leaf'] });
    expect(page.match(/--dry-run/g)).toHaveLength(1);
    expect(page).toMatch(/Global options:\n +-n, --dry-run/);
  });
});

describe('a rule that names a global of an enclosing command', () => {
  @Command({ rules: [atMostOne('../json', '../quiet')] })
  class Push {
    @Flag({ requires: anyOf('../token', 'anonymous') }) upload = false;
    @Flag({ excludes: ['../token'] }) anonymous = false;
  }
  class Root {
    @Option({ global: true, env: 'TOKEN' }) token?: string;
    @Flag({ global: true }) json = false;
    @Flag({ global: true }) quiet = false;
    @Flag local = false;
    @Subcommand(Push) push?: Push;
    @Subcommand(class Pull {}) pull?: object;
  }

  test.each([
    ['push --upload', '--upload requires --token or --anonymous'],
    ['--token t push --anonymous', '--anonymous cannot be used with --token'],
    ['push --anonymous --token t', '--token cannot be used with --anonymous'],
    ['--json push --quiet', '--quiet cannot be used with --json'],
  ])('refuses %s', (line, message) => expect(failure(Root, line).message).toBe(message));

  test('holds in that command alone', () => {
    expect(parseInto(Root, '--token t push --upload').push!.upload).toBe(true);
    expect(parseInto(Root, '--json --quiet pull')).toMatchObject({ json: true, quiet: true });
  });

  test('lets the command line override a variable', () => {
    expect(parseInto(Root, 'push --anonymous', { env: { TOKEN: 't' } }).token).toBeUndefined();
  });

  test('may give the plain name, and excuses a required global', () => {
    const Sub = classOf({ anonymous: Flag() }, { rules: [exactlyOne('token', 'anonymous')] });
    const Top = classOf({ token: Option({ global: true, required: true }), sub: Subcommand(Sub) });
    expect(parseInto(Top, 'sub --anonymous')).toMatchObject({ sub: { anonymous: true } });
    expect(codes(Top, 'sub')).toEqual(['missing-option']);
  });

  test('is a mistake if that is not global', () => {
    const Sub = classOf({ a: Flag({ requires: ['../local', '../tokn'] }) });
    const Top = classOf({ token: Option({ global: true }), local: Flag(), sub: Subcommand(Sub) });
    expect(mistakes(Top, 'sub')).toEqual([
      "App.a: no parameter has the field name '../local'",
      "App.a: no parameter has the field name '../tokn'; did you mean '../token'?",
    ]);
  });
});
