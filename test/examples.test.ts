import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { splitWords } from 'argclass';
import { ROOT, buildProgram, exec, folderWith, node, projectWith, tsc } from './support/system.js';

/** Runs lines one after another in a fresh folder, and writes them up as a shell would show them. */
function transcript(name: string, program: string, files: Record<string, string>, lines: string[]) {
  const cwd = folderWith(files);
  const parts = lines.map((line) => {
    const { code, stdout, stderr } = node([program, ...splitWords(line)], { cwd });
    return `$ ${`${name} ${line}`.trim()}\n${stdout}${stderr}${code ? `[exit ${code}]\n` : ''}`;
  });
  return { cwd, matches: () => expect(parts.join('\n')).toMatchFileSnapshot(`transcripts/${name}.txt`) };
}

describe('the transcript of', () => {
  test('count', async () => {
    const files = { 'a.txt': 'The cat and the dog and the bird.' };
    const lines = [
      '--top 2 a.txt',
      '-sx and --format json a.txt',
      'gone.txt',
      '--help',
      '--tpo 3 --format jsno',
      '-n0 a.txt',
    ];
    await transcript('count', buildProgram({ file: 'examples/count.ts' }), files, lines).matches();
  });

  test('notes', async () => {
    const lines = [
      'add buy milk -t shop',
      'add call home',
      'tag add 2 soon family',
      'tag rm 2 family',
      '',
      '-t soon',
      'export',
      'tag add 9 x',
    ];
    const slips = ['--help', 'help tag remove', 'export -h', 'tag', 'tag ad 1 x', 'export html'];
    await transcript('notes', buildProgram({ file: 'examples/notes/main.ts' }), {}, [...lines, ...slips]).matches();
  });

  test('rows', async () => {
    const files = { 'in.csv': 'name,year\n"Lake, Blue",2001\nPeak,1990\nBay,1999\n' };
    const lines = [
      "-i in.csv -filter year '>' 1995 -sort year -o out.json format=json -sort name descending -o",
      '-i in.csv -sort age',
      '-h',
      '-sort -h',
      '-i gone.csv -srot year -o format=xml',
    ];
    const { cwd, matches } = transcript('rows', buildProgram({ file: 'examples/rows.ts' }), files, lines);
    await matches();
    expect(JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8'))).toEqual([
      { name: 'Bay', year: '1999' },
      { name: 'Lake, Blue', year: '2001' },
    ]);
  });

  test('serve', async () => {
    const lines = ['--help', '', 'gone --port 70000 --max-age soon --token hunter2', '--tokn hunter2'];
    await transcript('serve', buildProgram({ file: 'examples/serve.ts' }), {}, lines).matches();
  });

  test('box', async () => {
    const lines = ["--size 12x3 -b '#' hello", '-s 4 hello', '--help', '--size 12x --border ab hello'];
    await transcript('box', join(ROOT, 'examples/plain.js'), {}, lines).matches();
  });

  test('loan, built by tsc with reflect-metadata', async () => {
    const outDir = projectWith();
    expect(tsc(['-p', 'examples/reflect', '--noEmit', 'false', '--outDir', outDir], ROOT).stdout).toBe('');
    await transcript('loan', join(outDir, 'loan.js'), {}, [
      '12000 -r 6 -y 1 --deposit 2000 --total',
      '--help',
      'lots',
    ]).matches();
  });
});

test('npm start shows a class, its result, its help and a diagnostic', () => {
  const { code, stdout } = exec('npm', ['start', '--silent'], { cwd: ROOT });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^class Count \{$.*^ +\d+ {2}software$.*^Usage: count .*Did you mean '--top'/ms);
});
