// A usage line's meaning, worked out by listing every line that it allows, against the class that is read from it.
import { UsageError, parseInto, type CommandClass } from 'argclass';
import { fromHelp } from 'argclass/dynamic';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/property.js';

type Tree = string | { kind: 'all' | 'any' | 'maybe'; of: Tree[] };

const FLAGS = ['-a', '-b', '-c'];
const PLAIN = ['go', 'stop', '1'];

const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...FLAGS, 'go', 'stop', '<x>', '<y>', '<z>...'),
    fc.record({
      kind: fc.constantFrom('all' as const, 'any' as const, 'maybe' as const),
      of: fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
    }),
  ),
}));

function write(node: Tree): string {
  if (typeof node === 'string') return node;
  const text = node.of.map(write).join(node.kind === 'any' ? ' | ' : ' ');
  return node.kind === 'maybe' ? `[(${text})]` : `(${text})`;
}

function linesOf(node: Tree): string[][] {
  if (node === '<z>...') return [['1'], ['1', '1'], ['1', '1', '1']];
  if (typeof node === 'string') return [[node.startsWith('<') ? '1' : node]];
  const parts = node.of.map(linesOf);
  if (node.kind === 'any') return parts.flat();
  const lines = parts.reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => [...start, ...end])), [[]]);
  return node.kind === 'maybe' ? [[], ...lines] : lines;
}

/** Options may stand anywhere, so they go last. */
function tidy(line: string[]) {
  return [...line.filter((word) => !FLAGS.includes(word)), ...FLAGS.filter((flag) => line.includes(flag))].join(' ');
}

function accepts(Class: CommandClass, line: string) {
  try {
    return !!parseInto(Class, line);
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}

const wordsUpTo = (length: number): string[][] =>
  length ? [[], ...wordsUpTo(length - 1).flatMap((rest) => PLAIN.map((word) => [word, ...rest]))] : [[]];
const FLAG_SETS = FLAGS.reduce<string[][]>((sets, flag) => sets.flatMap((set) => [set, [...set, flag]]), [[]]);
const CANDIDATES = wordsUpTo(3)
  .filter((words) => words.length < 3 || words.includes('1'))
  .flatMap((words) => FLAG_SETS.map((flags) => [...words, ...flags]));

test('a class that is read with no warning accepts just the lines that its usage allows', () => {
  const forms = fc.array(tree, { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(forms, (trees) => {
      const page = `Usage:\n${trees.map((one) => `  tool ${write(one)}\n`).join('')}\nOptions:\n${FLAGS.filter((flag) =>
        trees.some((one) => write(one).includes(flag)),
      )
        .map((flag) => `  ${flag}\n`)
        .join('')}`;
      const lines = trees.flatMap(linesOf);
      // A word that may come twice is a flag, which counts.
      fc.pre(!lines.some((line) => line.some((word, at) => word !== '1' && line.indexOf(word) < at)));
      let warned = false;
      const Class = fromHelp(page, { whole: true, onWarning: () => (warned = true) });
      fc.pre(!warned);
      const allowed = new Set(lines.map(tidy));
      // A command's name may be the value of an argument too.
      const asValues = (line: string[]): string[][] =>
        line.reduce<string[][]>(
          (all, word) =>
            all.flatMap((start) => (/^\w\w/.test(word) ? [word, '1'] : [word]).map((one) => [...start, one])),
          [[]],
        );
      for (const line of CANDIDATES) {
        const text = line.join(' ');
        if (allowed.has(text)) expect(accepts(Class, text), `${text}\n${page}`).toBe(true);
        else if (!asValues(line).some((other) => allowed.has(other.join(' '))))
          expect(accepts(Class, text), `${text}\n${page}`).toBe(false);
      }
    }),
    runs(40),
  );
});
