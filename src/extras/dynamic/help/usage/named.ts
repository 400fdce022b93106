// The parameters of one command, and the field that each name on the page stands for.
import { mainSpelling } from '../../define/text-class.js';
import type { PageField, PageOption } from '../command.js';
import { fieldsOf } from '../fields.js';
import type { Reading } from '../reading.js';
import { argumentsOf } from './arguments.js';
import type { Cut } from './branches.js';
import type { CommandRow, Lists } from './lists.js';
import { argumentField, fieldName, markedRules, rowFor } from './parameters.js';
import { all, atomsOf, type Atom, type Form } from './tree.js';

/** What all the commands of a page are built from. */
export interface Source {
  readonly options: readonly PageOption[];
  readonly lists: Lists;
  /** The usage that each row of the list of commands shows. */
  readonly listed: ReadonlyMap<CommandRow, Form>;
  /** Every spelling on the page. */
  readonly known: ReadonlySet<string>;
  /** Names that no field may have. */
  readonly reserved: readonly string[];
  readonly reading: Reading;
}

export interface Named {
  readonly fields: readonly PageField[];
  /** The field of an option or an argument in a usage line, if rules may name it. */
  readonly fieldOf: (atom: Atom) => string | undefined;
  /** The field of a spelling or an `<argument>`, and the reverse. */
  readonly byLabel: (label: string) => string | undefined;
  readonly labelOf: (field: string) => string;
}

/** The fields of a command's options, in their order, and then of its arguments. */
export function parametersOf(
  cuts: readonly Cut[],
  declared: readonly PageOption[],
  name: (wanted: string, kind?: string) => string,
  source: Source,
): Named {
  const { lists, known, reading } = source;
  const { line } = cuts[0]!;
  const optionFields = fieldsOf(declared, known, name, reading);
  const { placed, exact, uncounted } = argumentsOf(cuts.map(({ before }) => before));
  if (!exact) {
    const order = placed.map((slot) => `<${slot.name}>`).join(' ');
    reading.limit(line, `the usage has several ways to name plain words; they always fill ${order}`);
  } else if (uncounted)
    reading.limit(line, `the number of words for <${uncounted}> is not tied to the rest of the line`);
  const argumentFields = placed.map((slot) =>
    argumentField(slot, name(fieldName(slot.name), 'Argument'), line, rowFor(slot.name, lists.arguments), reading),
  );
  const labels = new Map<string, string>();
  for (const [at, { spellings }] of declared.entries()) labels.set(optionFields[at]!.field, mainSpelling(spellings));
  for (const [at, slot] of placed.entries()) labels.set(argumentFields[at]![0].field, `<${slot.name}>`);
  const byLabel = new Map(Array.from(labels, ([field, label]) => [label, field]));
  const hasTwin = new Set(declared.map(({ twinOf }) => twinOf));
  for (const [at, option] of declared.entries()) {
    for (const spelling of [...option.spellings, ...option.negations]) {
      // A rule on one of two fields that share a value would not see the other.
      if (option.twinOf ?? hasTwin.has(option)) byLabel.delete(spelling);
      else byLabel.set(spelling, optionFields[at]!.field);
    }
  }
  const marked = [...optionFields.map((field, at) => [field, declared[at]!.marks] as const), ...argumentFields];
  const fields = marked.map(([field, marks]): PageField => {
    const lose = (label: string): void =>
      reading.limit(field.line, `a rule names '${label}', which is not on the page`);
    return { ...field, settings: { ...field.settings, ...markedRules(marks, (label) => byLabel.get(label), lose) } };
  });
  const rest = cuts.flatMap(({ before }) => atomsOf(all(before))).find(({ type }) => type === 'rest');
  if (rest) {
    const description = rowFor(rest.text, lists.arguments)?.lines.join(' ') || undefined;
    fields.push({
      field: name(fieldName(rest.text), 'Argument'),
      line,
      kind: 'Rest',
      settings: { afterDashes: true, description },
    });
  }
  return {
    fields,
    byLabel: (label) => byLabel.get(label),
    labelOf: (field) => labels.get(field)!,
    fieldOf: ({ type, text }) =>
      type === 'option' ? byLabel.get(text) : type === 'argument' && exact ? byLabel.get(`<${text}>`) : undefined,
  };
}
