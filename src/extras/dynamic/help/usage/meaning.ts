// Tells what each word of a usage line is: an option, an argument or a command.
import type { Reading } from '../reading.js';
import { bareName, type Lists } from './lists.js';
import { isOptionWord, type OptionWords } from './option-words.js';
import { readSyntax } from './syntax.js';
import {
  all,
  any,
  atomsOf,
  has,
  many,
  mapAtoms,
  maybe,
  mostUses,
  type Atom,
  type Branching,
  type Form,
  type Node,
} from './tree.js';

const OPTIONS = /^(?:.*[-_ ])?(?:options?|opts|flags?|switch(?:es)?)$/i;
const COMMANDS = /^(?:sub-?)?(?:command|cmd)[s1]?$/i;
/** What pages with no notation for arguments usually call them. */
const NOUN =
  /(?:file|path|dir|director(?:y|ie)|name|arg|argument|pattern|url|host|string|source|target|input|output|command|destination)s?$|[a-z]\d$/;

/** Reads the usage lines of one page. */
export class UsageReader {
  private line = 0;
  private text = '';
  /** What the line has had before the word that is being read. */
  private seen = new Set<Atom['type']>();

  /** @param marksArguments Whether the page writes arguments as `<file>` or `FILE`, so that other words are commands. */
  constructor(
    private readonly options: OptionWords,
    private readonly lists: Lists,
    private readonly marksArguments: boolean,
    private readonly reading: Reading,
  ) {}

  read(text: string, line: number): Form {
    const { generator, warn, limit } = this.reading;
    [this.line, this.text] = [line, text];
    this.seen = new Set();
    const syntax = readSyntax(text, generator, (remark) => warn(line, remark));
    const tree = all(this.sequence(syntax, false));
    // A command is chosen once. A word that may come again is a flag that has no dash.
    const uses = mostUses(tree, 'command');
    const isFlag = ({ type, text }: Atom): boolean => type === 'command' && uses.get(text)! > 1;
    const settled = mapAtoms(tree, (atom) => (isFlag(atom) ? this.options.declare(atom.text, line) : atom));
    for (const [name, most] of generator ? [] : mostUses(settled, 'option')) {
      if (most > 1 && most < Infinity) limit(line, `'${name}' may be used any number of times, and not just ${most}`);
    }
    return { line, items: this.loosened(settled) };
  }

  /** In docopt's notation, each part of `[a b]` may be left out by itself. Groups of one are taken apart. */
  private loosened(node: Node): Node[] {
    if (!('of' in node)) return [node];
    const parts = node.of.map((part) => this.loosened(part));
    if (node.type === 'all') return parts.flat();
    const [first] = node.of;
    const inner = node.type === 'maybe' && first?.type === 'all' ? first.of : [];
    if (inner.length > 1 && !this.reading.generator && !has(node, 'command', 'commands')) {
      return inner.flatMap((part) => this.loosened(maybe(part)));
    }
    if (node.type === 'many' && parts[0]!.filter((part) => has(part, 'option', 'argument')).length > 1) {
      this.reading.limit(this.line, 'the parts of a repeated group are not held to the same number of uses');
    }
    return [{ type: node.type, of: parts.map((part) => (part.length === 1 ? part[0]! : all(part))) }];
  }

  private sequence(items: readonly Node[], isBracketed: boolean): Node[] {
    const nodes: Node[] = [];
    for (let at = 0; at < items.length; at++) {
      const item = items[at]!;
      const after = items.slice(at + 1, at + 9);
      const [value] = after;
      if (
        'of' in item &&
        value?.type === 'word' &&
        this.options.shareValue(item, value.text, isBracketed && items.length === 2)
      ) {
        const each = atomsOf(item).map((option) => all(this.sequence([option, value], true)));
        nodes.push(any(each));
        at++;
      } else if ('of' in item) nodes.push(this.group(item, isBracketed && items.length === 1));
      else if (item.text.startsWith('+') && !this.options.isListed(item.text) && /\p{Ll}/u.test(item.text)) {
        this.reading.warn(this.line, `'${item.text}' in the usage is not understood, and is left out`);
      } else if (isOptionWord(item.text) || this.options.isListed(item.text)) {
        const [found, taken] = this.options.read(item.text, after, isBracketed && !at, this.line);
        nodes.push(...found);
        at += taken;
        this.seen.add('option');
      } else if (item.text !== '--')
        nodes.push(this.word(item.text, isBracketed && items.length === 1 ? 'maybe' : 'all'));
      else if (after[0]) {
        const [{ text } = item] = atomsOf(all(after));
        return [...nodes, { type: 'rest', text: bareName(text) }];
      }
    }
    return nodes;
  }

  private group(node: Node, isBracketed: boolean): Node {
    if (!('of' in node)) return all(this.sequence([node], false));
    const { type, of } = node;
    if (type === 'all') return all(this.sequence(of, isBracketed));
    // `FILE | -` needs no word of its own for standard input.
    const isDash = (part: Node): boolean =>
      atomsOf(part)
        .map(({ text }) => text)
        .join() === '-';
    const parts = type === 'any' && !of.every(isDash) ? of.filter((part) => !isDash(part)) : of;
    const [{ text } = { text: '' }] = atomsOf(node);
    if (type === 'many' && of[0]!.type === 'word' && !/^(?:-.|\+)/.test(text) && !this.options.isListed(text)) {
      // `{add,rm} ...` is how argparse shows commands.
      const isCommands =
        this.reading.generator === 'argparse' && (text.startsWith('{') || this.lists.standIns.has(text));
      return isCommands ? { type: 'commands', text } : many(this.word(text, 'many'));
    }
    return {
      type,
      of: parts.map((part) =>
        this.group(
          part,
          type === 'maybe' || (type === 'any' && isBracketed && !!atomsOf(part)[0]?.text.startsWith('-')),
        ),
      ),
    };
  }

  /** @param within What it stands alone in: `[word]`, `word...`, or neither. */
  private word(word: string, within: Branching['type']): Atom {
    const text = /^<[^<>]*>$/.test(word) ? word.slice(1, -1) : word;
    const type = this.typeOf(word, text, within);
    this.seen.add(type);
    return { type, text };
  }

  private typeOf(word: string, text: string, within: Branching['type']): Atom['type'] {
    const { generator, warn } = this.reading;
    const isCommand = this.lists.byName.has(word);
    const isListed = this.lists.arguments.some(({ term }) => bareName(term) === text);
    if (OPTIONS.test(text) && !isListed && !isCommand) return 'options';
    if (COMMANDS.test(text) && this.lists.commands.length) return 'commands';
    if (isCommand) return 'command';
    if (word === '-') warn(this.line, "'-' is read as an argument that can only be that");
    const isPlain = /^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u.test(word) && /\p{Ll}/u.test(word);
    if (!isPlain || isListed || (generator && generator !== 'git')) return 'argument';
    // In docopt's notation a plain word is a command. In that of manuals it is an argument.
    const isNoun = NOUN.test(word);
    const follows =
      this.seen.has('argument') || (!this.marksArguments && (this.seen.has('option') || this.seen.has('options')));
    const isLikely = isNoun || follows || within === 'many';
    const isNumbered = /[a-z]1$/.test(word) && this.text.includes(word.replace(/1$/, '2'));
    if (this.marksArguments && !isNumbered && (within === 'all' || !isLikely)) return 'command';
    if (this.marksArguments || !isNoun) {
      warn(
        this.line,
        `'${word}' may be a command or an argument; it is read as ${isLikely ? 'an argument' : 'a command'}`,
      );
    }
    return isLikely ? 'argument' : 'command';
  }
}
