// The placeholders whose meaning depends on who printed the page.
import type { Entry } from './entries.js';
import type { Shown } from './head.js';
import type { Marks } from './marks.js';
import type { Shape } from './placeholders.js';
import type { Reading } from './reading.js';

const ONE: Shape = { min: 1, max: 1, attached: false, names: [] };

/** yargs shows no placeholders. Its marks tell what an option takes. */
export function shapeFromMarks(
  { kind, choices, initial, listed }: Marks,
  { generator, whole }: Reading,
): Shape | undefined {
  if (kind === 'array') return { ...ONE, min: 0, max: Infinity };
  if (kind) return kind === 'string' || kind === 'number' ? ONE : undefined;
  if (choices || (initial !== undefined && initial !== 'true' && initial !== 'false')) return ONE;
  // An option with no type takes the next word if there is one.
  return listed || (whole && generator === 'yargs' && initial === undefined) ? { ...ONE, min: 0 } : undefined;
}

/** click puts choices in square brackets, a tuple's types in one pair of angle brackets, and has types of two words. */
function clickShape(written: string, shape: Shape, say: (remark: string) => void): Shape {
  const [, listed] = /^\[([^[\]]+)\]$/.exec(written) ?? [];
  // The formats of a date are printed as choices are.
  if (listed) return listed.includes('%') ? ONE : { ...ONE, choices: listed.split('|') };
  const [, tuple] = /^<(.+)>\.\.\.$/.exec(written) ?? [];
  const names = (tuple ?? written).replace(/\b(INTEGER|FLOAT) RANGE\b/g, '$1').split(' ');
  if (tuple && names.length > 1) return { ...ONE, min: names.length, max: names.length, names };
  if (!written.endsWith('...')) return { ...ONE, names: [names.join(' ').replace(/^<(.*)>$/, '$1')] };
  say(`the page does not say how many values '${written}' is; it is read as two or more`);
  return { ...shape, min: 2, max: Infinity };
}

function shapeOf(
  { name, glued, written, shape }: Shown,
  marks: Marks,
  line: number,
  reading: Reading,
): Shape | undefined {
  const { generator, whole } = reading;
  const say = (remark: string): void => reading.warn(line, remark);
  if (!shape) return undefined;
  if (generator === 'click' && written) return clickShape(written, shape, say);
  if (/^(?:INTEGER|FLOAT) RANGE$/.test(written)) return clickShape(written, shape, say);
  if (!generator && /^\[[\w.-]+(?:\|[\w.-]+)+\]$/.test(written)) {
    say(`'${written}' after '${name}' is read as an optional value; from click it would be a required one`);
  }
  // Since version 4, clap prints the dots only for several values at once. Before, they also meant several uses.
  if ((!generator || generator === 'old clap') && /^<\p{Lu}[^\p{Ll}<>]*>\.\.\.$/u.test(written)) {
    say(`'${name} ${written}' is read as one value for each use, though it may take several at once`);
    marks.repeatable = true;
    return { ...shape, max: 1 };
  }
  // Such an option appends to its list by default.
  if (generator === 'clap' && shape.max === Infinity) marks.flat = true;
  // pflag prints the name of an option's Go type.
  if (generator === 'cobra' && written === 'count') {
    say(`'${name} count' is read as a flag that counts its uses`);
    marks.kind = 'count';
    return undefined;
  }
  if (generator === 'cobra' && whole && /^(?:string|u?int|bool)s$|^[a-z\d]+(?:Slice|Array|To[A-Z]\w+)$/.test(written)) {
    marks.repeatable = true;
    if (!written.endsWith('Array')) marks.separator = ',';
  }
  if (generator === 'cobra' && /^\w*\[=.*\]$/.test(written)) {
    if (whole) marks.bare = written.replace(/^\w*\[="?|"?\]$/g, '');
    return { ...ONE, min: 0, attached: true, names: [written.split('[', 1)[0]!] };
  }
  // argclass shows a list after `=` too, and a separator as `[,...]`.
  if (generator === 'argclass' && /[>\]]\.\.\.\]?$/.test(written || glued) && !marks.count)
    return { ...shape, max: Infinity };
  return marks.count ? { ...shape, min: marks.count[0], max: marks.count[1] } : shape;
}

/** An entry's spellings with the values that its generator meant. What that adds to its marks is written there. */
export function asMeant({ shown, line }: Entry, marks: Marks, reading: Reading): Shown[] {
  return shown.map((one) => {
    if (reading.generator !== 'argparse' && one.glued.startsWith('=[') && one.shape?.min === 0) {
      reading.warn(line, `'${one.name}${one.glued}' is read as an optional value, which may be the next word`);
    }
    return { ...one, shape: shapeOf(one, marks, line, reading) };
  });
}
