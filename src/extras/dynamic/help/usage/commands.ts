// From usage lines and lists to a tree of commands.
import { kebab } from '../../../../core/internal.js';
import { camel, fieldNamer } from '../../define/text-class.js';
import type { PageCommand, PageField, PageOption } from '../command.js';
import { Cutter, type Cut } from './branches.js';
import type { CommandRow } from './lists.js';
import { parametersOf, type Source } from './named.js';
import { listedRules } from './parameters.js';
import { relate } from './relate.js';
import { all, atomsOf, type Atom, type Form } from './tree.js';

/** A command that the page only names. It keeps whatever words it is given. */
function unknownCommand(line: number): PageCommand {
  return { settings: {}, fields: [{ field: 'args', line, kind: 'Rest', settings: {} }] };
}

export class CommandBuilder {
  private readonly bySpelling = new Map<string, PageOption>();
  private readonly cutter: Cutter;

  constructor(private readonly source: Source) {
    this.cutter = new Cutter(source.reading.limit);
    for (const option of source.options) {
      for (const spelling of [...option.negations, ...option.spellings])
        this.bySpelling.set(spelling, option.twinOf ?? option);
    }
  }

  private optionsIn(atoms: readonly Atom[]): Set<PageOption> {
    return new Set(atoms.flatMap(({ type, text }) => (type === 'option' && this.bySpelling.get(text)) || []));
  }

  root(forms: readonly Form[]): PageCommand {
    const { options, listed } = this.source;
    const cuts = forms.flatMap((form) => this.cutter.cut(form));
    const shown = new Set(cuts.map(({ command }) => command?.text));
    const anywhere = cuts.filter(({ command }) => command?.type === 'commands');
    const unshown = [...listed].filter(([{ names }]) => !names.some((name) => shown.has(name)));
    // A usage that has no place for the listed commands leaves them to be the first word.
    const places = anywhere.length
      ? anywhere
      : [{ line: forms[0]!.line, before: [{ type: 'options' as const, text: '' }] }];
    const added = places.flatMap(({ line, before }) =>
      unshown.map(([{ names }, { items }]): Cut => ({
        line,
        before,
        command: { type: 'command', text: names[0]! },
        after: items,
      })),
    );
    const whole = [...cuts.filter((cut) => !anywhere.includes(cut) || !added.length), ...added];
    const mentioned = this.optionsIn(whole.flatMap(({ before, after }) => atomsOf(all([...before, ...after]))));
    const others = options.filter((option) => !mentioned.has(option.twinOf ?? option));
    const onlyNamed = new Set(unshown.map(([{ names }]) => names[0]!));
    return this.command(whole, new Set(), others, onlyNamed);
  }

  /**
   * @param outer The options that enclosing commands declare.
   * @param onlyNamed The commands that have a row and no usage line. It is absent below the root.
   */
  private command(cuts: Cut[], outer: Set<PageOption>, others: PageOption[], onlyNamed?: Set<string>): PageCommand {
    const { options, lists, reserved, reading } = this.source;
    const own = new Set([...others, ...this.optionsIn(cuts.flatMap(({ before }) => atomsOf(all(before))))]);
    const declared = options.filter(
      (option) => own.has(option.twinOf ?? option) && !outer.has(option.twinOf ?? option),
    );
    const byName = new Map<string, Form[]>();
    for (const { line, command, after: items } of cuts) {
      if (command?.type !== 'command') continue;
      if (!byName.get(command.text)?.push({ line, items })) byName.set(command.text, [{ line, items }]);
    }
    const names = [...byName.keys()];
    // A class that needs a subcommand has no `run` method for a field to hide.
    const isRouter = cuts.every(({ command }) => command);
    const name = fieldNamer(...reserved.filter((word) => word !== 'run' || !isRouter || !names.includes(word)));
    const named = parametersOf(cuts, declared, name, this.source);
    const { fields, rules, needsCommand } = relate(cuts, named, reading.limit);
    const stated = onlyNamed ? listedRules(lists.rules, named.byLabel, reading) : [];
    // Elsewhere, the page of a command may give its own meaning to a spelling of this one.
    const isShared = ['commander', 'yargs'].includes(reading.generator!) || names.some((one) => !onlyNamed?.has(one));
    for (const [at, { section }] of declared.entries()) {
      if (!names.length || !(isShared || /\b(?:global|inherited|persistent)\b/i.test(section ?? ''))) continue;
      fields[at] = { ...fields[at]!, settings: { ...fields[at]!.settings, global: true } };
    }
    const inner = new Set([...outer, ...declared]);
    const spelt = new Set(names);
    for (const [word, forms] of byName) {
      const row = onlyNamed && lists.byName.get(word);
      const field = name(/[\p{L}\p{N}]/u.test(word) ? camel(word) : 'command', 'Command');
      fields.push(this.subcommand(field, word, forms, row, !!onlyNamed?.has(word), inner, spelt));
    }
    const every = [
      ...new Map([...rules, ...stated].map((rule) => [rule.rule + [...rule.of].sort().join(), rule])).values(),
    ];
    const hasArguments = fields.some(({ kind }) => kind === 'Argument');
    return {
      settings: {
        // An argument that starts as the name of a command does would be taken for that command.
        abbreviate: names.length && hasArguments ? false : undefined,
        rules: every.length ? every : undefined,
        subcommandRequired: (needsCommand && names.length > 0) || undefined,
      },
      fields,
    };
  }

  private subcommand(
    field: string,
    word: string,
    forms: Form[],
    row: CommandRow | undefined,
    isOnlyNamed: boolean,
    outer: Set<PageOption>,
    spelt: Set<string>,
  ): PageField {
    const line = row?.line ?? forms[0]!.line;
    const atoms = forms.flatMap(({ items }) => atomsOf(all(items)));
    const isUnknown = isOnlyNamed && atoms.every(({ type }) => type === 'options');
    if (isOnlyNamed && !isUnknown && atoms.some(({ type }) => type === 'options')) {
      this.source.reading.warn(line, `the options of '${word}' are not on this page`);
    }
    const command = isUnknown
      ? unknownCommand(line)
      : this.command(
          forms.flatMap((form) => this.cutter.cut(form)),
          outer,
          [],
        );
    const text = row?.lines.join(' ').replace(/\s+/g, ' ') ?? '';
    const marked = /\[alias(?:es)?: ([^\]]+)\]/.exec(text)?.[1]!.split(', ') ?? [];
    const aliases = [...(row?.names ?? []), ...marked].filter(
      (alias) => /^\w\S*$/.test(alias) && !spelt.has(alias) && spelt.add(alias),
    );
    const settings = {
      name: kebab(field) === word ? undefined : word,
      aliases: aliases.length ? aliases : undefined,
      default: (/\[default\]/.test(text) && !spelt.has('') && !!spelt.add('')) || undefined,
      description: text.replace(/ ?\[(?:default|alias(?:es)?: [^\]]+)\]/g, '').trim() || undefined,
    };
    return { field, line, kind: 'Subcommand', settings, command };
  }
}
