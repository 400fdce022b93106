// What docs/windows.md says that PowerShell does to words, in a real PowerShell.
import { expect, test } from 'vitest';
import { buildProgram, exec, folderWith, lacks } from '../../support/system.js';

const source = `
  import { Argument, Option, parseInto } from 'argclass';
  class App {
    @Option({ short: 'o' }) output?: string;
    @Argument({ nargs: '*' }) words: string[] = [];
  }
  parseInto(App);`;

/** Each line, and the words that a program gets: as an executable, and through a shim if that differs. */
const LINES: [string, string[], string[]?][] = [
  ['-ofile.txt -Dk.x=v --out=a.b', ['-ofile', '.txt', '-Dk', '.x=v', '--out=a.b']],
  ["'-Dk.x=v' -o file.txt", ['-Dk.x=v', '-o', 'file.txt']],
  ['-p8080:80', ['-p8080:80'], ['-p8080:', '80']],
  ["'-p8080:80' -p 8080:80", ['-p8080:80', '-p', '8080:80']],
  ["@file '@file.txt'", ['@file.txt']],
  ["a,b --tags=a,b 'a,b'", ['a,b', '--tags=a,b', 'a,b'], ['a b', '--tags=a b', 'a,b']],
  ["-- a '--'", ['--', 'a', '--'], ['a', '--']],
  [`'' 'say "hi"'`, ['', 'say "hi"']],
];

function inPowerShell(...lines: string[]) {
  const cwd = folderWith({
    'echo.js': 'console.log(JSON.stringify(process.argv.slice(2)))',
    'shim.ps1': '& node echo.js $args',
    'main.ps1': lines.join('\n'),
  });
  const env = { HOME: cwd, POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' };
  return exec('pwsh', ['-NoProfile', '-NonInteractive', '-File', 'main.ps1'], { cwd, env });
}

test.skipIf(lacks('pwsh'))('the words arrive as the manual says', () => {
  const lines = LINES.flatMap(([line]) => [`node echo.js ${line}`, `./shim.ps1 ${line}`]);
  const legacy = `$PSNativeCommandArgumentPassing = 'Legacy'; node echo.js '' 'say "hi"'`;
  const received = inPowerShell(...lines, legacy)
    .stdout.trim()
    .split('\n');
  expect(received.map((line) => JSON.parse(line))).toEqual([
    ...LINES.flatMap(([, direct, throughShim = direct]) => [direct, throughShim]),
    ['say hi'],
  ]);
});

test.skipIf(lacks('pwsh'))('a word that was cut has a warning, and one in quotes has none', () => {
  const program = buildProgram({ source });
  const { stderr } = inPowerShell(`node '${program}' -ofile.txt`, `node '${program}' '-ofile.txt'`);
  expect(stderr).toMatch(/^warning: PowerShell may have cut '-ofile' from the next word\..*\n$/);
});
