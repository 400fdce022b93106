import { DefinitionError, parseInto } from 'argclass';
import { manifest } from 'argclass/docs';
import { fromHelp } from 'argclass/dynamic';
import { expect, test } from 'vitest';
import { scaffold } from '../../../../src/extras/docs/scaffold/scaffold.js';
import { argparsePage, commanderPage, helpOf, yargsPage } from '../../../support/help-pages.js';
import { built } from '../../../support/plugin.js';
import { buildProgram, lacks, node, projectWith, tsc } from '../../../support/system.js';

const AWKWARD = `Usage: Option [x]
Ends with */ and \`\${process.exit(9)}\`

Quotes'" \\:
  --a <x'y>      '); process.exit(9); (' and " and \\
  --b {';,"}     \u2028 \x07 \u202e \ud800 </script> \${1}
  -1, -?         A digit
  -#             A sign
  -2 N, --2x[=N]  Two ways
  --class X      A keyword
  --toString X   A member of every object
  --validate     A hook
  --args X       Taken
  --[no]force    Negated
  --many <a> <b> <c> <d> <e>  Five
  --pair <a> <b>  Pairs [repeatable]
  --when [<w>]   Optional [choices: a, b] [default: a]
  --pick <p>...  Some [choices: a, b]`;

const WHOLE = `Usage:
  ship run [--fast | --safe] <task> [(<x> <x>)] [-- <more>...]
  ship copy {a,b} <from>... <to> [--tag=<t>]...
  ship range <n> <n> [<unit>] --id=<id>
  ship keep [<file>...] [--in <f>...]

Arguments:
  <unit>  In what [default: cm]

Options:
  --tag=<t>       Labels, or @mentions [default: x y]
  --in <f>...     Inputs
  --color[=WHEN]  Paint (default: always)
  --level=<n>     How hard [possible values: 1, 2] [env: LEVEL=]`;

const PAGES: [name: string, page: string, line: string[]][] = [
  [
    'awkward',
    AWKWARD,
    ['-1#', '-2', '3', '--toString=t', '--noforce', '--b', "';", '--pair', 'a', 'b', '--args=x', 'y'],
  ],
  ['commander', commanderPage(), ['shop', '-dc', '-n', '1', '2', '--no-s']],
  ['yargs', await yargsPage(), ['-f', 'a', '-vv', '--no-cache', '--level=1']],
  ['empty', '', ['a']],
  ['ls', helpOf('ls'), ['-lF', 'src']],
  ['tar', helpOf('tar'), ['-xzf', 'a.tgz']],
];
if (!lacks('python3')) PAGES.push(['argparse', argparsePage(), ['-r', '1', '2', '--no-grid', '-t', 'T', 'a']]);

test('the source is a tidy class with descriptions and a run()', () => {
  const page = `Usage: my-tool [OPTION]... FILE...
Copy files to a server.

  -n, --dry-run       Change nothing
  -p, --port=PORT     The server's port [default: 22]
      --color[=WHEN]  Use colour: always, never, or auto, which is what you get with no WHEN
  -h, --help          Show help

Filters:
  -x GLOB             Leave out the files that match, and the folders too, and whatever is in those folders
`;
  expect(scaffold(page)).toBe(`import { Argument, Command, Flag, Option, run, type Context } from 'argclass';

@Command({ name: 'my-tool', description: 'Copy files to a server.', abbreviate: true })
export class MyTool {
  @Flag({ short: 'n', description: 'Change nothing' }) dryRun = false;
  @Option({ short: 'p', description: "The server's port" }) port = '22';

  @Option({
    nargs: '?',
    attached: true,
    valueName: 'when',
    description: 'Use colour: always, never, or auto, which is what you get with no WHEN',
  })
  color?: string | true;

  @Option({
    valueName: 'glob',
    section: 'Filters',
    description: 'Leave out the files that match, and the folders too, and whatever is in those folders',
  })
  x?: string;

  @Argument({ nargs: '*' }) args!: string[];

  run({ stdout }: Context): void {
    stdout.write(\`\${JSON.stringify(this, null, 2)}\\n\`);
  }
}

void run(MyTool);
`);
});

test.each(PAGES)('the program from the %s page parses as fromHelp does', (_, page, line) => {
  const { stderr, stdout } = node([buildProgram({ source: scaffold(page) }), ...line]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(JSON.parse(JSON.stringify(parseInto(fromHelp(page), line))));
});

test('text in the page stays text', () => {
  const source = scaffold(AWKWARD);
  expect(source).toMatch(/^[ -~\n]*$/);
  const { code, stdout } = node([buildProgram({ source }), '--help']);
  expect(code).toBe(0);
  expect(stdout).toContain('Ends with */ and `${process.exit(9)}`');
  expect(stdout.replace(/\s+/g, ' ')).toContain(`'); process.exit(9); (' and " and \\`);
});

const CLASHING = 'usage: 7z\n  --run X  Task\n  --constructor  Build';

test('an option that a class cannot have as a field keeps its spelling', () => {
  const { stdout } = node([buildProgram({ source: scaffold(CLASHING) }), '--run', 'a', '--constructor']);
  expect(JSON.parse(stdout)).toEqual({ runOption: 'a', constructorOption: true, args: [] });
});

test('every source passes tsc --strict', () => {
  const pages = [...PAGES.map(([, page]) => page), CLASHING, helpOf(process.execPath)];
  const sources = [
    ...pages.map((page) => scaffold(page)),
    ...[...pages.slice(0, 3), WHOLE].flatMap((page) =>
      [false, true].map((auto) => scaffold(page, { whole: true, auto })),
    ),
  ];
  const compilerOptions = {
    strict: true,
    noUnusedLocals: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2023',
    lib: ['esnext'],
    module: 'nodenext',
    types: ['node'],
  };
  const cwd = projectWith({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...Object.fromEntries(sources.map((source, at) => [`page${at}.ts`, source])),
  });
  expect(tsc([], cwd)).toMatchObject({ code: 0, stdout: '' });
});

test('a faulty page is refused with its line', () => {
  expect(() => scaffold('\n  -a <x  One')).toThrow(new DefinitionError(["line 2: '<' is never closed"]));
});

test('with whole and auto, arguments and commands are typed fields with doc comments', () => {
  const page = `Usage: box [options] <command>

Commands:
  add|a <file>...  Put files in

Options:
  -m, --mode {fast,safe}  How to pack
  -NUM                    Level
  -q                      Say less`;
  expect(scaffold(page, { whole: true, auto: true }))
    .toBe(`import { Argument, Command, Flag, Option, Subcommand, run, type Context } from 'argclass/auto';

export class BoxAdd {
  @Argument() file!: string[];

  run({ parent, stdout }: Context): void {
    stdout.write(\`\${JSON.stringify(parent(Box), null, 2)}\\n\`);
  }
}

@Command({ name: 'box', abbreviate: true, subcommandRequired: true })
export class Box {
  /** How to pack */
  @Option({ short: 'm' }) mode?: 'fast' | 'safe';

  // TODO: line 8: '-NUM' stands for any number, and is left out
  /** Say less */
  @Flag() q = false;

  /** Put files in */
  @Subcommand({ aliases: ['a'] }) add?: BoxAdd;
}

void run(Box);
`);
});

test('each warning is heard, and marks its place in the source', () => {
  const heard: string[] = [];
  const source = scaffold('Usage: t [-v -v]\n\n  -v  More\n  --quiet Says less\n  -a  All', {
    whole: true,
    onWarning: (message) => heard.push(message),
  });
  expect(heard).toHaveLength(2);
  for (const message of heard) expect(source).toContain(`// TODO: ${message}\n`);
  expect(source).toMatch(/TODO: line 1: .*\n@Command[^]*TODO: line 4: .*\n.* quiet = false/);
});

test('a subcommand of the written program prints the whole line', () => {
  const line = ['run', '--fast', 't', '--color'];
  const { stdout } = node([buildProgram({ source: scaffold(WHOLE, { whole: true }) }), ...line]);
  expect(JSON.parse(stdout)).toEqual({ color: 'always', run: { fast: true, safe: false, task: 't', x: [], more: [] } });
});

test('with whole, for either import path, the classes have the interface of those from fromHelp', async () => {
  const pages = [WHOLE, ...PAGES.slice(0, 3).map(([, page]) => page)];
  const sources = pages.flatMap((page) => [false, true].map((auto) => scaffold(page, { whole: true, auto })));
  const files = sources.map((source, at) => [`page${at}.ts`, source.replace(/void run\((\w+)\)/, 'export default $1')]);
  const { load } = built(Object.fromEntries(files));
  const shape = ({ parameters, commands, rules, name }: any): unknown => ({
    name,
    rules,
    parameters: parameters.map((one: any) => ({ ...one, description: one.description?.replace(/\.$/, '') })),
    commands: commands.map(shape),
  });
  for (const at of sources.keys()) {
    const expected = await manifest(fromHelp(pages[at >> 1], { whole: true }));
    const { command } = await manifest(load(`page${at}.ts`).default, { name: expected.command.name });
    expect(shape(command), sources[at]).toEqual(shape(expected.command));
  }
});
