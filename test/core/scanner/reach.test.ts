// The main options of five awkward programs, and lines that people really type for them.
import {
  Argument,
  Chain,
  Command,
  Flag,
  Option,
  Subcommand,
  exactlyOne,
  integer,
  parseInto,
  type Plugin,
} from 'argclass';
import { pattern } from 'argclass/dynamic';
import { describe, expect, test } from 'vitest';
import { codes } from '../../support/parse.js';

describe('tar', () => {
  /** A first word with no dash is a bundle of letters, and the values of those that take one follow it in order. */
  const oldStyle: Plugin = {
    rewrite([bundle, ...words]) {
      if (bundle === undefined || bundle.startsWith('-')) return bundle === undefined ? [] : [bundle, ...words];
      const values = [...bundle].filter((letter) => 'fCT'.includes(letter)).length;
      const waiting = words.slice(0, values);
      const options = [...bundle].flatMap((letter) => [
        `-${letter}`,
        ...('fCT'.includes(letter) ? waiting.splice(0, 1) : []),
      ]);
      return [options, ...words.map((word, at) => (at < values ? [] : word))];
    },
  };

  @Command({ abbreviate: true, plugins: [oldStyle], rules: [exactlyOne('create', 'extract', 'list')] })
  class Tar {
    @Flag({ short: 'c' }) create = false;
    @Flag({ short: 'x', aliases: ['--get'] }) extract = false;
    @Flag({ short: 't' }) list = false;
    @Flag({ short: 'z' }) gzip = false;
    @Flag({ short: 'h' }) dereference = false;
    @Flag({ short: 'v', count: true }) verbose = 0;
    @Option({ short: 'f' }) file = '-';
    @Option({ short: 'C' }) directory: string[] = [];
    @Option({ short: 'T' }) filesFrom?: string;
    @Option exclude: string[] = [];
    @Option stripComponents = 0;
    @Option({ nargs: '?', attached: true, type: Number, bare: 10 }) checkpoint?: number;
    @Argument('*') members!: string[];
  }

  test.each<[string, Partial<Tar>]>([
    ['-czvf out.tgz src docs', { create: true, gzip: true, verbose: 1, file: 'out.tgz', members: ['src', 'docs'] }],
    [
      'xzf a.tgz -C /opt --strip-components=1',
      { extract: true, file: 'a.tgz', directory: ['/opt'], stripComponents: 1 },
    ],
    ['cfzC out.tgz build .', { gzip: true, file: 'out.tgz', directory: ['build'], members: ['.'] }],
    [
      "-chf - --exclude='*.o' --exclude .git -T list",
      { dereference: true, file: '-', exclude: ['*.o', '.git'], filesFrom: 'list' },
    ],
    ['--get --strip 2 --checkpoint a', { extract: true, stripComponents: 2, checkpoint: 10, members: ['a'] }],
    ['tvvf a.tar', { list: true, verbose: 2 }],
  ])('%s', (line, fields) => expect(parseInto(Tar, line)).toMatchObject(fields));

  test('two modes conflict', () => expect(codes(Tar, '-cxf a')).toEqual(['conflict']));
});

describe('find', () => {
  class Test {
    @Argument({ dashValues: true }) operand!: string;
  }
  class Name extends Test {}
  class Type extends Test {}
  class Mtime extends Test {}
  class Size extends Test {}
  class Exec {
    @Argument({ type: pattern(['<words>... ;', '<words>... {} +']), dashValues: true }) command!: { words: string[] };
  }
  class Or {}
  class Not {}
  class Open {}
  class Close {}
  class Print {}

  @Command({ style: 'single-dash', cluster: 'none' })
  class Find {
    @Flag L = false;
    @Option({ type: integer(), global: true }) maxdepth?: number;
    @Argument('*') paths = ['.'];
    @Chain({
      '-name': Name,
      '-type': Type,
      '-mtime': Mtime,
      '-size': Size,
      '-exec': Exec,
      '-o': Or,
      '-or': Or,
      '!': Not,
      '-not': Not,
      '(': Open,
      ')': Close,
      '-print': Print,
    })
    expression!: object[];
  }

  const expression = (line) =>
    parseInto(Find, line).expression.map((step: any) =>
      [step.constructor.name, ...(step.command?.words ?? [step.operand ?? []].flat())].join(' '),
    );

  test.each([
    ["-name '*.js' -type f -print", ['Name *.js', 'Type f', 'Print']],
    ['/var/log -mtime -7 -size -1k ! -mtime +1', ['Mtime -7', 'Size -1k', 'Not', 'Mtime +1']],
    [". \\( -name '*.c' -o -name '*.h' \\) -print", ['Open', 'Name *.c', 'Or', 'Name *.h', 'Close', 'Print']],
    ['. -exec rm -f -- {} \\; -print', ['Exec rm -f -- {}', 'Print']],
    ['. -exec grep -o -h x {} \\; -exec wc -l {} + -print', ['Exec grep -o -h x {}', 'Exec wc -l', 'Print']],
  ])('%s', (line, steps) => expect(expression(line)).toEqual(steps));

  test('paths and options stand apart from the expression', () => {
    expect(parseInto(Find, '-L a b -type d -maxdepth 2')).toMatchObject({ L: true, paths: ['a', 'b'], maxdepth: 2 });
    expect(codes(Find, '. -exec rm {}')).toEqual(['invalid-value']);
  });
});

describe('dd', () => {
  const size = (text: string) => parseInt(text) * 1024 ** ' KMG'.indexOf(/[KMG]$/.exec(text)?.[0] ?? ' ');

  @Command({ style: 'words' })
  class Dd {
    @Option({ long: 'if' }) input?: string;
    @Option({ long: 'of' }) output?: string;
    @Option({ type: size }) bs = 512;
    @Option({ type: integer() }) count?: number;
    @Option({ separator: ',', choices: ['notrunc', 'noerror', 'sync', 'fsync'] }) conv: string[] = [];
    @Option({ choices: ['none', 'progress'] }) status?: string;
  }

  test.each<[string, Partial<Dd>]>([
    [
      'if=/dev/zero of=swap bs=1M count=64 status=progress',
      { input: '/dev/zero', output: 'swap', bs: 1 << 20, count: 64, status: 'progress' },
    ],
    ['of=a=b.img conv=noerror,sync conv=fsync', { output: 'a=b.img', conv: ['noerror', 'sync', 'fsync'] }],
  ])('%s', (line, fields) => expect(parseInto(Dd, line)).toMatchObject(fields));

  test('an unknown operand is an error', () => expect(codes(Dd, 'cuont=1')).toEqual(['unexpected-argument']));
});

describe('java', () => {
  @Command({ style: 'single-dash', optionsFirst: true, cluster: 'none' })
  class Java {
    @Option({ short: 'D', long: false, map: true, bare: '' }) properties?: Map<string, string>;
    @Option({ long: 'Xmx', attached: true }) maxHeap?: string;
    @Option({ long: 'Xms', attached: true }) startHeap?: string;
    @Option({ long: 'XX:', attached: true }) tuning: string[] = [];
    @Option({ long: 'javaagent:', attached: true }) agent?: string;
    @Option({ aliases: ['-cp', '--class-path'], separator: ':' }) classpath?: string[];
    @Flag({ long: 'ea' }) assertions = false;
    @Option({ stops: true }) jar?: string;
    @Argument('*') args!: string[];
  }

  test.each<[string, Partial<Java>]>([
    [
      '-Xmx2g -Xms512m -Dk=v -Durl=a=b -Dbare -jar app.jar -Dtheirs --port 80',
      {
        maxHeap: '2g',
        startHeap: '512m',
        properties: new Map([
          ['k', 'v'],
          ['url', 'a=b'],
          ['bare', ''],
        ]),
        jar: 'app.jar',
        args: ['-Dtheirs', '--port', '80'],
      },
    ],
    [
      '-ea -cp lib/*:out com.example.Main -help',
      { assertions: true, classpath: ['lib/*', 'out'], args: ['com.example.Main', '-help'] },
    ],
    [
      '-XX:+UseG1GC -XX:MaxRAMPercentage=75 -javaagent:a.jar=x --class-path=. Main',
      { tuning: ['+UseG1GC', 'MaxRAMPercentage=75'], agent: 'a.jar=x', classpath: ['.'] },
    ],
  ])('%s', (line, fields) => expect(parseInto(Java, line)).toMatchObject(fields));
});

describe('docker run', () => {
  @Command({ optionsFirst: true })
  class Run {
    @Flag({ short: 'i' }) interactive = false;
    @Flag({ short: 't' }) tty = false;
    @Flag({ short: 'd' }) detach = false;
    @Flag rm = false;
    @Flag sigProxy = true;
    @Option name?: string;
    @Option({ short: 'h' }) hostname?: string;
    @Option({ short: 'e' }) env: string[] = [];
    @Option({ short: 'v' }) volume: string[] = [];
    @Option({
      short: 'p',
      multiple: true,
      type: pattern('<host>:<container>', { host: integer(), container: integer() }),
    })
    publish?: { host: number; container: number }[];
    @Argument image!: string;
    @Argument('*') command!: string[];
  }
  class Docker {
    @Option({ short: 'H' }) host?: string;
    @Subcommand(Run) run?: Run;
  }

  test.each<[string, Partial<Run>]>([
    [
      'run -it --rm ubuntu bash -c "ls -l"',
      { interactive: true, tty: true, rm: true, image: 'ubuntu', command: ['bash', '-c', 'ls -l'] },
    ],
    [
      '-H ssh://box run -dp 8080:80 --name=web -e A=1 -eB -v .:/w nginx',
      { publish: [{ host: 8080, container: 80 }], env: ['A=1', 'B'], volume: ['.:/w'], command: [] },
    ],
    [
      'run --sig-proxy=false -h box node:20 --rm --help -- -v',
      { sigProxy: false, hostname: 'box', rm: false, command: ['--rm', '--help', '--', '-v'] },
    ],
  ])('%s', (line, fields) => expect(parseInto(Docker, line).run).toMatchObject(fields));
});
