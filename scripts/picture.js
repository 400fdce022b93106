// npm run picture: runs the README's ship.ts, and prints what a terminal shows of it as SVG.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import xterm from '@xterm/headless';

const LINES = ['push --help', 'push --mode fats --prot 80 a.txt'];
const [COLUMNS, WIDTH, HEIGHT, MARGIN] = [76, 8.4, 19, 16];
const PALETTE = ['#000', '#ff7b72', '#7ee787', '#e3b341', '#79c0ff', '#d2a8ff', '#56d4dd', '#fff'];

function transcript() {
  const cwd = mkdtempSync(join(tmpdir(), 'argclass-picture-'));
  try {
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(resolve('.'), join(cwd, 'node_modules/argclass'));
    writeFileSync(join(cwd, 'package.json'), '{"type":"module"}');
    writeFileSync(join(cwd, 'ship.ts'), /```ts ship\.ts\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1]);
    const options = { cwd, env: { HOME: cwd, FORCE_COLOR: '1', COLUMNS: String(COLUMNS) }, encoding: 'utf8' };
    const turns = LINES.map((line) => {
      const words = ['--import', 'argclass/register', 'ship.ts', ...line.split(' ')];
      const { stdout, stderr } = spawnSync(process.execPath, words, options);
      return `\x1b[34m$\x1b[0m ship ${line}\n${stdout}${stderr}`;
    });
    return turns.join('\n').trimEnd();
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function lookOf(cell) {
  return [
    cell.isFgPalette() && ` fill="${PALETTE[cell.getFgColor() % 8]}"`,
    cell.isBold() && ' font-weight="bold"',
    cell.isDim() && ' fill-opacity="0.65"',
    cell.isUnderline() && ' text-decoration="underline"',
  ]
    .filter(Boolean)
    .join('');
}

/** Each word is placed by its column, so that the picture does not depend on the reader's font. */
function wordsOf(line, y) {
  const words = [];
  for (let column = 0; column < COLUMNS; column++) {
    const cell = line.getCell(column);
    const [text, look, last] = [cell.getChars().trim(), lookOf(cell), words.at(-1)];
    if (text && last?.look === look && last.column + last.text.length === column) last.text += text;
    else if (text) words.push({ column, text, look });
  }
  const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const x = (column) => (MARGIN + column * WIDTH).toFixed(1);
  return words.map(({ column, text, look }) => `<text x="${x(column)}" y="${y}"${look}>${escaped(text)}</text>`);
}

const text = transcript();
const rows = text.split('\n').length;
const terminal = new xterm.Terminal({ cols: COLUMNS, rows, convertEol: true, allowProposedApi: true });
await new Promise((done) => terminal.write(text, done));
const size = `width="${Math.ceil(COLUMNS * WIDTH + 2 * MARGIN)}" height="${rows * HEIGHT + 2 * MARGIN}"`;
console.log(`<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">
<rect ${size} rx="8" fill="#161b22"/>`);
for (let row = 0; row < rows; row++) {
  console.log(wordsOf(terminal.buffer.active.getLine(row), MARGIN + 14 + row * HEIGHT).join(''));
}
console.log('</svg>');
