// The brackets, bars and dots of a usage line. What its words mean is settled later.
import { afterBracket } from '../placeholders.js';
import type { Generator } from '../reading.js';
import { all, any, many, maybe, type Node } from './tree.js';

/** Every later stage walks the tree by recursion. */
const DEEPEST = 30;

/** The position after the word that starts at `start`. Brackets within it, as in `--color[=WHEN]`, are part of it. */
function afterWord(text: string, start: number): number {
  let at = start;
  while (at < text.length && !/[ |\])]/.test(text[at]!) && (at === start || !text.startsWith('...', at))) {
    // `[<a>[<b>]]` and `-v[=N]` differ by what stands before the bracket.
    if (at > start && text.startsWith('[-', at)) break;
    at = Math.max('<[{('.includes(text[at]!) ? afterBracket(text, at) : 0, at + 1);
  }
  return at;
}

/** What stands for one optional name, though it has bars or blanks in it. */
const ONE_NAME: Partial<Record<Generator, RegExp>> = {
  commander: /(?<=\[)[\w-]+(?:\|[\w-]+)+/g,
  yargs: /(?<=\[)[\w-]+(?:\|[\w-]+)+/g,
  cobra: /(?<=\[)\w+(?: \w+)+(?=\])/g,
};

function tokensOf(line: string): string[] {
  const text = line
    .replaceAll('…', '...')
    .replaceAll('[...]', '...')
    .replace(/\(s\)(>?)/g, '$1...')
    // These dots repeat within the word.
    .replace(/(\[,[^[\]]*\])\.\.\./g, '$1')
    .replace(/\.{2,}(?=[ \])>]|$)/g, '...')
    .replaceAll('...>', '>...')
    .replace(/\[(?:[a-z]+ ){1,3}(?=(?:options?|flags)\b)/gi, '[')
    // A required choice, as manuals and clap write it.
    .replace(/(?<=^|[ [(])\{([^{}]*\|[^{}]*)\}/g, '($1)')
    .replace(/(?<=^| )<((?:[^<> ]+\|)?--?\w(?:[^<>]|<[^<>]*>)*)>/g, '($1)');
  const tokens: string[] = [];
  for (let at = 0; at < text.length;) {
    // A bracket that a word goes on after, as in `[user@]host`, opens no group.
    const opens = '[('.includes(text[at]!) && !/[\w<]/.test(text[afterBracket(text, at)] ?? '');
    const end = text.startsWith('...', at)
      ? at + 3
      : opens || ' |])'.includes(text[at]!)
        ? at + 1
        : afterWord(text, at);
    if (text[at] !== ' ') tokens.push(text.slice(at, end));
    at = end;
  }
  return tokens;
}

/** @param complain Hears of brackets that do not pair, which are mended as far as can be. */
export function readSyntax(line: string, generator: Generator | undefined, complain: (remark: string) => void): Node[] {
  const name = generator && ONE_NAME[generator];
  let text = name ? line.replace(name, '<$&>') : line;
  // click shows an argument's choices in place of its name: `{a|b}`, or `[[a|b]]` if it is optional.
  if (generator === 'click') {
    text = text.replace(/(?:\{|(?<=\[)\[)([^{}[\] ]+)[}\]]/g, (_, list: string) => `{${list.replaceAll('|', ',')}}`);
  }
  const tokens = tokensOf(text).reverse();
  // In argparse's own usage, dots after a bracket stand for more words, and repeat nothing.
  const looseDots = generator === 'argparse' && line.includes('[-h]');
  /** Brackets that were too deep to open, and whose partners are so no mistake. */
  let skipped = 0;
  const group = (closer: string | undefined, depth: number): Node[] => {
    const sides: Node[][] = [[]];
    for (let token = tokens.pop(); token !== closer; token = tokens.pop()) {
      const items = sides.at(-1)!;
      const last = items.at(-1);
      if (token === undefined) {
        complain(`the usage lacks a '${closer}'`);
        break;
      }
      if (token === '|') sides.push([]);
      else if (token === ']' || token === ')') {
        if (skipped) skipped--;
        else complain(`a '${token}' in the usage closes nothing`);
      } else if (token === '...') {
        if (!last || (looseDots && 'of' in last)) items.push(maybe(many({ type: 'word', text: '<args>' })));
        else if (last.type !== 'many') items.push(many(items.pop()!));
      } else if (token !== '[' && token !== '(') items.push({ type: 'word', text: token });
      else if (depth > DEEPEST) {
        complain('the usage is nested too deep');
        skipped++;
      } else items.push(token === '[' ? maybe(all(group(']', depth + 1))) : all(group(')', depth + 1)));
    }
    return sides.length > 1 ? [any(sides.map(all))] : sides[0]!;
  };
  return group(undefined, 0);
}
