import { Argument, Chain, Command, DefinitionError, Flag, Group, Option, Subcommand } from 'argclass';
import { parseDetailed, parseInto, parseIntoAsync, usage } from 'argclass';
import { describe, expect, test, vi } from 'vitest';
import { codes, failure, mistakes, requested, thrown } from '../../support/parse.js';

class Add {
  @Flag({ short: 'v' }) validate = false;
  @Argument({ nargs: '*' }) names!: string[];
}
@Command({ subcommandRequired: true })
class Remote {
  @Subcommand(Add) add?: Add;
  @Subcommand(Add, { hidden: true }) secretAdd?: Add;
}
class Git {
  @Flag({ short: 'v', global: true, count: true }) verbose = 0;
  @Option({ short: 'C' }) folder?: string;
  @Option('+') paths?: string[];
  @Subcommand(Add, { aliases: ['a', '-A'] }) add?: Add;
  @Subcommand(Remote, { name: 'remote' }) remoteCommand?: Remote;
}

describe('choosing a subcommand', () => {
  test('sets its field alone, by its name or an alias', () => {
    for (const name of ['add', 'a', '-A']) {
      expect(parseInto(Git, [name, 'remote'])).toEqual({ verbose: 0, add: { validate: false, names: ['remote'] } });
    }
    expect(parseInto(Git, 'add').add).toBeInstanceOf(Add);
    expect(parseInto(Git, '').add).toBeUndefined();
  });

  test('parseDetailed tells the deepest command and the path of main names', () => {
    const { value, command, path, events } = parseDetailed(Git, 'remote secret-add');
    expect(command).toBe(value.remoteCommand!.secretAdd);
    expect(path).toEqual(['remote', 'secret-add']);
    expect(events[0]).toEqual({ kind: 'command', field: 'remoteCommand', spelling: 'remote', values: [], index: 0 });
    expect(parseDetailed(Git, 'a')).toMatchObject({ path: ['add'], events: [{ spelling: 'a' }] });
  });

  test("only global options follow it, and the child's own spelling wins", () => {
    expect(parseInto(Git, '-v remote -v add -v --verbose')).toMatchObject({
      verbose: 3,
      remoteCommand: { add: { validate: true } },
    });
    expect(codes(Git, 'add -C x')).toEqual(['unknown-option']);
  });

  test('a value that must be there takes its name, and one that may be there stops at it', () => {
    expect(parseInto(Git, '-C add add')).toMatchObject({ folder: 'add', add: {} });
    expect(parseInto(Git, '--paths add x add')).toMatchObject({ paths: ['add', 'x'], add: {} });
  });

  test("it starts only once the parent's required arguments are met", () => {
    class Service {
      @Argument unit!: string;
      @Subcommand(Add) add?: Add;
    }
    expect(parseInto(Service, 'add add')).toMatchObject({ unit: 'add', add: {} });
    expect(usage(Service, { path: ['add'] })).toContain('Usage: service <unit> add [options] [<names>...]');
  });

  test('after -- its name is a plain word', () => {
    expect(codes(Git, '-- add')).toEqual(['unexpected-argument']);
  });

  test.each(['__proto__', 'constructor', 'toString', ''])('%j is an unknown command', (word) => {
    expect(codes(Git, [word, '--x', 'y'])).toEqual(['unknown-command']);
  });

  test('none at all is missing-command if one is required, and hidden ones are not listed', () => {
    expect(failure(Git, 'remote').problems).toEqual([
      { code: 'missing-command', message: 'missing command: expected add' },
    ]);
  });
});

describe('the help command', () => {
  test('shows the page of the named command', () => {
    expect(requested(Git, 'help')).toBe(usage(Git));
    expect(requested(Git, 'help remote add')).toBe(usage(Git, { path: ['remote', 'add'] }));
    expect(requested(Git, 'remote help add')).toBe(requested(Git, 'remote add -h'));
    expect(requested(Git, 'help add x')).toBe(usage(Git, { path: ['add'] }));
    expect(requested(Git, 'nonsense x --help')).toBe(usage(Git));
    expect(codes(Git, 'nonsense -- --help')).toEqual(['unknown-command']);
  });

  test('suggests a command for a misspelt one', () => {
    expect(failure(Git, 'help remoet').problems[0].hints).toEqual(["Did you mean 'remote'?"]);
  });

  test('gives way to a declared command, and goes with helpNames: []', () => {
    class Own {
      @Subcommand(Add) help?: Add;
    }
    @Command({ helpNames: [] })
    class Silent extends Git {}
    expect(parseInto(Own, 'help x').help!.names).toEqual(['x']);
    expect(parseInto(Git, 'add help').add!.names).toEqual(['help']);
    expect(failure(Silent, 'help').text).not.toContain('for more');
  });
});

describe('the default subcommand', () => {
  class Serve {
    @Option({ short: 'p' }) port = 80;
    @Argument({ nargs: '*' }) roots!: string[];
  }
  class Site {
    @Flag({ short: 'q' }) quiet = false;
    @Subcommand(Serve, { default: true }) serve?: Serve;
    @Subcommand(Add) add?: Add;
  }

  test.each([
    ['', { serve: { port: 80 } }],
    ['-p 1 add', { serve: { port: 1, roots: ['add'] } }],
    ['www -q', { quiet: true, serve: { roots: ['www'] } }],
    ['-qp1', { quiet: true, serve: { port: 1 } }],
    ['-- add', { serve: { roots: ['add'] } }],
    ['-q add', { quiet: true, serve: undefined, add: {} }],
  ])('%j', (line, fields) => expect(parseInto(Site, line)).toMatchObject(fields));

  test('named in full, it follows the usual rule for options', () => {
    expect(codes(Site, 'serve -q')).toEqual(['unknown-option']);
  });

  test("does not take the parent's help", () => {
    expect(requested(Site, '--help')).toContain('Commands:');
    expect(requested(Site, 'help')).toContain('Commands:');
  });
});

describe('compiling on demand', () => {
  test('a lazy command loads only when it is chosen, and parseInto names the cure', async () => {
    const load = vi.fn(async () => Add);
    class Cli {
      @Subcommand({ load, description: 'Adds things' }) add?: Add;
      @Subcommand(Remote) remote?: Remote;
    }
    await parseIntoAsync(Cli, 'remote add');
    expect(requested(Cli, '-h')).toContain('Adds things');
    expect(thrown(DefinitionError, () => usage(Cli, { path: ['add'] })).message).toContain('lazy');
    expect(load).not.toHaveBeenCalled();
    expect((await parseIntoAsync(Cli, 'add x')).add).toEqual({ validate: false, names: ['x'] });
    expect(thrown(DefinitionError, () => parseInto(Cli, 'add')).message).toBe(
      "the lazy command 'add' is asynchronous; use parseIntoAsync() or run()",
    );
  });

  test('a load that gives no class is a DefinitionError', async () => {
    class Cli {
      @Subcommand({ load: async () => ({}) as never }) add?: any;
    }
    await expect(parseIntoAsync(Cli, 'add')).rejects.toThrow("'load' of command 'add' needs a class");
  });

  test('only the chosen path is compiled, and a constructor runs once per parse', () => {
    const made: string[] = [];
    class Broken {
      @Flag({ short: 'xx' }) x = false;
    }
    class Counted {
      constructor() {
        made.push('made');
      }
    }
    class Cli {
      @Subcommand(Broken) broken?: Broken;
      @Subcommand(Counted) counted?: Counted;
    }
    expect(usage(Cli)).toContain('broken');
    parseInto(Cli, 'counted');
    parseInto(Cli, 'counted');
    expect(made).toHaveLength(2);
    expect(() => parseInto(Cli, 'broken')).toThrow(DefinitionError);
    expect(() => usage(Cli, { path: ['nope'] })).toThrow("Cli has no command 'nope'");
  });
});

describe('@Chain', () => {
  @Command({ description: 'Read a file' })
  class Read {
    @Argument file!: string;
    @Option({ env: 'ENCODING' }) encoding = 'utf8';
  }
  class Sort {
    @Argument({ nargs: '*' }) keys!: string[];
  }
  class Pipe {
    @Flag({ short: 'v', global: true }) verbose = false;
    @Option title?: string;
    @Chain({ '-i': Read, '--input': Read, '-sort': Sort }) steps!: (Read | Sort)[];
  }

  test('gives one instance per use, in order, each with its own words', () => {
    const { verbose, steps } = parseInto(Pipe, '-i a --encoding x -sort k l -v --input b', { env: { ENCODING: 'e' } });
    expect(steps).toEqual([{ file: 'a', encoding: 'x' }, { keys: ['k', 'l'] }, { file: 'b', encoding: 'e' }]);
    expect(steps.map((step) => step.constructor)).toEqual([Read, Sort, Read]);
    expect(verbose).toBe(true);
    expect(parseInto(Pipe, '').steps).toEqual([]);
  });

  test("a step's name is never taken as a value or an argument", () => {
    expect(codes(Pipe, '-i -sort')).toEqual(['missing-argument']);
    expect(codes(Pipe, '--title -sort')).toEqual(['missing-value']);
  });

  test('each step has its own help', () => {
    expect(requested(Pipe, '-sort k -i -h')).toContain('Read a file\n\nUsage: pipe -i [options] <file>');
    expect(usage(Pipe)).toMatch(/Usage: pipe \[options\] <step>\.\.\.\n\nSteps:\n {2}-i, --input +Read a file/);
  });

  test('a misspelt step is suggested', () => {
    expect(failure(Pipe, '-i a -srot k').problems).toMatchObject([{ hints: ["Did you mean '-sort'?"] }]);
  });

  test('parseDetailed counts the holder of the chain as the command', () => {
    const { value, command, path, sourceOf } = parseDetailed(Pipe, '-i a -i b --encoding x', { env: {} });
    expect([command, path]).toEqual([value, []]);
    expect(value.steps.map((step) => sourceOf('encoding', step))).toEqual(['default', 'argv']);
  });
});

describe('() => Class', () => {
  test('names a class that is defined later', () => {
    class Early {
      @Subcommand(() => Late) late?: Late;
      @Group(() => Late) group!: Late;
    }
    expect(mistakes(Early)).toEqual([expect.stringContaining('not yet defined'), expect.stringContaining('@Group')]);
    class Late {
      @Flag all = false;
    }
    expect(parseInto(Early, 'late --all')).toEqual({ late: { all: true }, group: { all: false } });
  });

  test('lets a command hold itself, to a depth of 1,000', () => {
    class Deep {
      @Flag({ global: true }) all = false;
      @Subcommand(() => Deep) go?: Deep;
    }
    const { path, command } = parseDetailed(Deep, `--all ${'go '.repeat(1000)}`);
    expect([path.length, command]).toEqual([1000, { all: true }]);
    expect(failure(Deep, 'go '.repeat(10_000)).problems).toMatchObject([{ code: 'limit-exceeded', index: 1000 }]);
  });
});

test('a constructor that fails for want of its parameters names `create`', () => {
  class Needy {
    @Option name: string;
    constructor(service: { name: string }) {
      this.name = service.name;
    }
  }
  expect(mistakes(class Heir extends Needy {})).toEqual([
    "Heir: its constructor has parameters; supply them with the option 'create'",
  ]);
});
