// Reads the command-line words of an rc file. The scanner does the reading, so every dialect works as it does when typed.
import {
  Scanner,
  closest,
  commandNames,
  findCommand,
  flagValue,
  optionsOnly,
  valueForm,
  type Hit,
  type Listener,
  type Parameter,
  type Spelling,
  type Table,
  type Use,
} from '../../../core/internal.js';
import type { Words } from '../words.js';
import { findCommandWith } from './elsewhere.js';
import type { ConfigSource } from './source.js';
import { FileUses } from './uses.js';

/** Cuts a file before each line that starts with the name of a command, so that one file can serve several. */
function* partsOf(all: Words, top: Table): Iterable<Words> {
  const { words, lines } = all;
  for (let start = 0, end = 1; start < words.length; start = end++) {
    while (end < words.length && (lines[end] === lines[end - 1] || !findCommand(top, words[end]!))) end++;
    yield end - start === words.length ? all : { words: words.slice(start, end), lines: lines.slice(start, end) };
  }
}

export class WordReader implements Listener {
  readonly uses = new FileUses();
  /** The lines that hold something other than options, their values and commands. */
  readonly faultyLines = new Set<number>();
  /** The lines on which an option took a value with a `=` that it could have done without, and the command of each. */
  readonly optionalValueLines = new Map<number, Table>();
  /** The command whose part of the file has been reached. There is none in the part of a lazy command that is not loaded. */
  scope: Table | undefined;
  private table: Table;
  private lines: readonly number[] = [];
  /** Whether plain words may be the values of an option that is not known. */
  private isAfterMistake = false;
  /** The position of the last option that is not known. */
  private unknownAt: number | undefined;
  /** Whether the default command is lazy and not loaded, so that any unknown word may be its own. */
  private lenient = false;

  constructor(private readonly source: ConfigSource) {
    this.table = this.scope = source.top;
  }

  /** Reads words, going on in the command where the last ones ended. */
  read(words: Words): void {
    const { top } = this.source;
    for (const part of partsOf(words, top)) this.readPart(part, findCommand(top, part.words[0]!) ? top : this.scope);
  }

  private readPart({ words, lines }: Words, start: Table | undefined): void {
    const { source } = this;
    const scanner = new Scanner(source.top, words, this);
    this.lines = lines;
    this.unknownAt = undefined;
    for (let table = start; table;) {
      this.table = table;
      this.isAfterMistake = false;
      this.lenient = !!table.defaultCommand && !source.open(table.defaultCommand);
      scanner.enter(optionsOnly(table, !this.lenient));
      const branch = scanner.run();
      const word = words[scanner.index]!;
      if (branch?.settings.deprecatedAliases?.includes(word)) {
        source.warnOfAlias(lines[scanner.index], word, branch.names[0]!);
      }
      this.scope = branch ? source.open(branch) : table;
      table = branch && this.scope;
    }
    if (scanner.request) this.complain(scanner.index, source.say.notInConfigFile(scanner.request));
  }

  private complain(index: number, problem: string, guesses: readonly string[] = []): void {
    const { source } = this;
    if (source.isHopeless) return;
    this.faultyLines.add(this.lines[index]!);
    source.complain(source.place(this.lines[index]), problem, source.didYouMean(guesses));
  }

  private guesses(word: string): string[] {
    const visible = [...this.table.bySpelling.values()].filter(
      ({ parameter, deprecated }) => !deprecated && !parameter?.settings.hidden,
    );
    return closest(word, [...visible.map(({ text }) => text), ...commandNames(this.table, true)]);
  }

  option({ text, role, parameter: named, deprecated }: Spelling, { values, index, last }: Use): void {
    const { source } = this;
    const { say } = source;
    const [first] = values;
    const isFlag = named?.kind === 'flag';
    const isOff = role === 'negation';
    this.isAfterMistake = false;
    const isOn = isFlag ? flagValue(isOff, first) : undefined;
    if (!named || (isFlag ? isOn === undefined : isOff && first !== undefined)) {
      return this.complain(index, say.unexpectedValue(this.source.shownWord(first!), text));
    }
    const parameter = source.settable(named, this.table);
    if (!parameter) return this.complain(index, say.notInConfigFile(text));
    if (!isOff && values.length < named.min) return this.complain(index, say.missingValue(text, valueForm(named, say)));
    const uses = this.uses.of(parameter, this.table);
    if (uses.line && named.settings.once) this.complain(index, say.repeatedOption(text));
    if (deprecated && !uses.line) {
      const current = named.spellings.find((one) => one.role === role && !one.deprecated && !one.short);
      source.warnOfAlias(this.lines[index], text, current?.text ?? named.label);
    }
    if (isOff && !isFlag) uses.clear(false);
    else uses.add(isFlag ? [String(isOn)] : values);
    uses.line = this.lines[index];
    this.noteOptionalValues(values, named.min, last);
  }

  /** `last` is the position of the last value, and the first `needed` ones are not optional. */
  private noteOptionalValues(values: readonly string[], needed: number, last: number): void {
    for (let at = needed; at < values.length; at++) {
      const line = this.lines[last - (values.length - 1 - at)]!;
      if (values[at]!.includes('=')) this.optionalValueLines.set(line, this.table);
    }
  }

  unknown(word: string, index: number, hits: readonly Hit[]): void {
    const { source } = this;
    const { say } = source;
    this.isAfterMistake = true;
    this.unknownAt = index;
    if (this.lenient || source.isHopeless) return;
    const name = word.split(this.table.assign, 1)[0]!;
    const candidates = hits[0]!.candidates?.map(({ text }) => text);
    if (candidates) {
      const quoted = candidates.map((text) => `'${text}'`);
      return this.complain(index, say.ambiguousOption(this.source.shownWord(name, candidates), say.or(quoted)));
    }
    source.noteUnknown(this.lines[index], () => {
      const home = findCommandWith(source, ({ bySpelling }) => {
        const parameter = bySpelling.get(name)?.parameter;
        return !!parameter && !parameter.settings.hidden;
      });
      if (home) return [say.unknownOption(name), [say.putAfter(name, home.join(' '))]];
      const guesses = this.guesses(name);
      return [say.unknownOption(source.shownWord(name, guesses)), source.didYouMean(guesses)];
    });
  }

  word(text: string, index: number): void {
    if (this.source.isHopeless) return;
    const onSameLine = this.lines[index] === this.lines[index - 1];
    // `--define` may be an option of the default command that is not loaded, and `mode=fast` its value.
    if (this.lenient && this.unknownAt === index - 1) this.noteOptionalValues([text], 0, index);
    else this.faultyLines.add(this.lines[index]!);
    if (this.isAfterMistake && (onSameLine || this.lenient)) return;
    this.isAfterMistake = true;
    if (text.startsWith('```')) return this.complain(index, this.source.say.markdownFence);
    const name = text.split(this.table.assign, 1)[0]!;
    // After other words, it may be the rest of a secret that lacks its quotes.
    const guesses = onSameLine && this.source.isGuarded ? [] : this.guesses(name);
    this.complain(index, this.source.say.notAnOption(this.source.shownWord(text, guesses)), guesses);
  }

  separator(index: number): void {
    this.isAfterMistake = true;
    this.complain(index, this.source.say.notAnOption('--'));
  }

  rest(_: Parameter, text: string, index: number): void {
    this.word(text, index);
  }

  unknownCommand(word: string, index: number): boolean {
    this.word(word, index);
    return true;
  }
}
