// From entries to options: which spellings belong together, and what each of them takes.
import { mainSpelling } from '../define/text-class.js';
import type { Entry, Remark } from './entries.js';
import type { Shown } from './head.js';
import { marksOf, type Marks } from './marks.js';
import { isSameShape, widen, type Shape } from './placeholders.js';

export interface PageOption {
  readonly line: number;
  readonly section: string | undefined;
  readonly marks: Marks;
  readonly spellings: readonly string[];
  readonly negations: readonly string[];
  readonly shape: Shape | undefined;
  /** Set if it is a spelling of that option which takes its value in another way, as `-U N` is of `--unified[=N]`. */
  readonly twinOf?: PageOption;
}

/** What is known of the page as a whole. */
export interface PageTraits {
  /** It says that short names share the mandatory values of long ones. They then share no optional one. */
  readonly bareShorts: boolean;
  /** It shows values by marks such as `[string]`, and not by placeholders. */
  readonly typedByMarks: boolean;
}

/** The lines that are about one option, and how each of its spellings takes values. */
interface Gathered extends Pick<PageOption, 'line' | 'section' | 'marks'> {
  readonly name: string;
  readonly shapes: Map<string, Shape | undefined>;
  readonly negations: string[];
}

const ANY_VALUE: Shape = { min: 1, max: 1, attached: false, names: [] };

function shapeFromMarks({ kind, choices, initial }: Marks): Shape | undefined {
  if (kind === 'array') return { ...ANY_VALUE, min: 0, max: Infinity };
  if (kind) return kind === 'string' || kind === 'number' ? ANY_VALUE : undefined;
  return choices || (initial !== undefined && initial !== 'true' && initial !== 'false') ? ANY_VALUE : undefined;
}

function signature({ shown }: Entry): string {
  return shown.map(({ name, negation, shape }) => [name, negation, shape?.min, shape?.max, shape?.attached]).join();
}

/** Collects a page's options. `clash` hears of what only a strict reading refuses. */
export class OptionList {
  readonly options: PageOption[] = [];
  readonly shortcuts = new Map<string, string>();
  /** For each spelling, the line that declares it first and the option that it belongs to. */
  private readonly owners = new Map<string, { line: number; option: Gathered }>();
  /** For each spelling, all that the page shows after it in the same word. */
  private readonly endings = new Map<string, Set<string>>();

  constructor(
    entries: readonly Entry[],
    private readonly traits: PageTraits,
    private readonly clash: Remark,
  ) {
    for (const { name, glued } of entries.flatMap(({ shown }) => shown)) {
      this.endings.set(name, (this.endings.get(name) ?? new Set<string>()).add(glued));
    }
    const seen = new Set<string>();
    for (const entry of entries) {
      if (!seen.has(signature(entry))) this.gather(entry);
      seen.add(signature(entry));
    }
    for (const option of new Set(Array.from(this.owners.values(), ({ option }) => option))) this.settle(option);
  }

  /** Adds a line to the option that it names. A spelling that another option has stays with that one. */
  private gather({ shown: all, line, section, description }: Entry): void {
    const marks = marksOf(description);
    if (all.some(({ glued }) => glued === '...')) marks.kind = 'count';
    // `--color, --no-color` on one line are opposites.
    const names = new Set(all.map(({ name }) => name));
    const isOpposite = ({ name }: Shown): boolean => name.startsWith('--no-') && names.has(`--${name.slice(5)}`);
    const shown = all.filter((one) => !isOpposite(one));
    const name = mainSpelling(shown.map((one) => one.name));
    const option: Gathered = this.owners.get(name)?.option ?? {
      line,
      section,
      marks,
      name,
      shapes: new Map(),
      negations: [],
    };
    option.negations.push(...all.flatMap((one) => (isOpposite(one) ? one.name : (one.negation ?? []))));

    if (marks.negation) option.negations.push(marks.negation);

    const valued = shown.filter(({ shape }) => shape);
    const valuedName = mainSpelling(valued.map((one) => one.name));
    const main = valued.find((one) => one.name === valuedName);
    const common = main?.shape ?? (this.traits.typedByMarks ? shapeFromMarks(marks) : undefined);
    const standsFor = main && this.abbreviation(main, shown);
    for (const one of shown) {
      const owner = this.owners.get(one.name);
      const shape = one.shape ?? (one.name === main?.name ? undefined : common);
      if (owner && owner.line !== line) this.clash(line, `'${one.name}' is already declared on line ${owner.line}`);
      if (main && !isSameShape(shape, common)) {
        this.clash(line, `'${one.name}' and '${main.name}' take their values in different ways`);
      }
      const words = !one.shape && one.name !== main?.name && standsFor?.(one.name);
      if (!owner) {
        this.owners.set(one.name, { line, option });
        if (words) this.shortcuts.set(one.name, words);
        else option.shapes.set(one.name, shape);
      } else if (!words && option.shapes.has(one.name))
        option.shapes.set(one.name, widen(option.shapes.get(one.name), shape));
    }
  }

  /** Tells what a spelling with no placeholder is short for, if it does not take the value that its line shows. */
  private abbreviation(
    { name, glued, shape }: Shown,
    shown: readonly Shown[],
  ): (spelling: string) => string | undefined {
    if (shown.some((other) => other.name === name && !other.shape)) return () => name;
    // Beside `--style=WORD`, the line `-p, --style=slash` shows one value and no placeholder.
    if (/^=[a-z][a-z\d-]*$/.test(glued) && this.endings.get(name)!.size > 1) return () => name + glued;
    const isBare = this.traits.bareShorts || shown.some((other) => other.name.length === 2 && other.shape);
    return (spelling) => (isBare && spelling.length === 2 && shape!.attached && !shape!.min ? name : undefined);
  }

  /** A parameter takes values in one way. A spelling that needs another becomes a shortcut or a twin. */
  private settle({ name, shapes, negations, line, section, marks }: Gathered): void {
    const main = shapes.has(name) ? name : mainSpelling([...shapes.keys()]);
    let shape = shapes.get(main);
    const spellings: string[] = [];
    const twins: [string, Shape][] = [];
    for (const [spelling, own] of shapes) {
      if (own && own.attached !== shape?.attached) twins.push([spelling, own]);
      else if (!own && shape) this.shortcuts.set(spelling, main);
      else {
        shape = widen(shape, own);
        spellings.push(spelling);
      }
    }
    const free = [...new Set(negations)].filter((negation) => !this.owners.has(negation));
    const option: PageOption = { line, section, marks, spellings, negations: free, shape };
    const twinOf = shape && option;
    const all = [option, ...twins.map(([spelling, own]) => ({ ...option, spellings: [spelling], shape: own, twinOf }))];
    // Only a flag can be negated, so the opposite of an option with a value is a flag of its own.
    if (shape)
      all.push({ line, section, marks: { description: '' }, spellings: free, negations: [], shape: undefined });
    this.options.push(...all.filter((one) => one.spellings.length));
  }
}
