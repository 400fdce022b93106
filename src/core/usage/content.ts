// What a help page says, apart from how it is laid out.
import type { Parameter, Spelling, Table } from '../compiler/table.js';
import type { HelpContent, HelpRow } from '../decorators/help-page.js';
import { MASK } from '../errors/text.js';
import { readWord } from '../scanner/classify.js';
import { quoteWord } from '../values/split-words.js';
import { argumentTerm, branchRow, optionTerm, parameterRow } from './rows.js';

/** The spellings of a parameter that nothing displaces in this command. */
function inForce(table: Table, { spellings }: Parameter): Spelling[] {
  return spellings.filter((spelling) => table.spellings.get(spelling.text) === spelling);
}

export function withRole(table: Table, role: Spelling['role']): Spelling[] {
  return [...table.spellings.values()].filter((spelling) => spelling.role === role);
}

/** What a shortcut stands for, with the values of secret options masked. */
export function shortcutWords(table: Table, { words }: Spelling): string[] {
  let toMask = 0;
  return words.map((word) => {
    const { spelling, valueAt = -1 } = readWord(table, word)?.at(-1) ?? {};
    if (!spelling) return toMask-- > 0 ? MASK : word;
    const secret = spelling.parameter?.settings.secret;
    toMask = secret ? spelling.parameter.max - (valueAt < 0 ? 0 : 1) : 0;
    return secret && valueAt >= 0 ? word.slice(0, valueAt) + MASK : word;
  });
}

function isListed({ settings }: { readonly settings: { readonly hidden?: boolean } }): boolean {
  return !settings.hidden;
}

/** The parts of a command's generated usage line. */
function usageParts(table: Table, program: string): string[] {
  const { messages, parameters, branches, branch } = table;
  const parts: string[] = [];
  // The arguments that enclosing commands require stand between the names.
  for (let inner = table; inner.branch; inner = inner.branch.owner) {
    const before = inner.branch.kind === 'plugin' ? [] : inner.branch.owner.arguments.filter(({ reserve }) => reserve);
    parts.unshift(...before.map((argument) => argumentTerm(argument, messages)), inner.path.at(-1)!);
  }
  parts.unshift(program);
  if (table.spellings.size) parts.push(`[${messages.optionsName}]`);
  for (const parameter of parameters.filter(isListed)) {
    const main = parameter.spellings.filter(({ text }) => text === parameter.label);
    if (parameter.required && main.length && !parameter.rivals.length) parts.push(optionTerm(table, main));
  }
  for (const parameter of [...table.arguments, table.rest, table.afterDashes]) {
    if (parameter && (isListed(parameter) || parameter.required)) parts.push(argumentTerm(parameter, messages));
  }
  const runs = 'run' in (table.Class.prototype as object) && !table.settings.subcommandRequired;
  const bracket = (part: string): string => (runs || table.fallback ? `[${part}]` : part);
  if (branches.some(({ kind }) => kind === 'subcommand')) parts.push(bracket(`<${messages.commandName}>`));
  if (table.chain && branch?.kind !== 'step') parts.push(bracket(`<${messages.stepName}>...`));
  return parts;
}

export function usageLines(table: Table, program: string): string[] {
  return [table.settings.usage ?? usageParts(table, program).join(' ')].flat();
}

export function helpContent(table: Table, program: string): HelpContent {
  const { messages, settings, parameters } = table;
  const sections = new Map<string, HelpRow[]>();
  const add = (title: string, row: HelpRow): void => void sections.set(title, [...(sections.get(title) ?? []), row]);
  const addPlain = (title: string, term: string, description = ''): void =>
    add(title, { term, description, marks: [] });
  // A long name with no short one lines up under the other long names.
  const anyShort = [...table.spellings.values()].some(
    ({ short, parameter }) => short && (!parameter || isListed(parameter)),
  );
  const term = (spellings: readonly Spelling[]): string =>
    (anyShort && spellings[0]!.prefix && !spellings.some(({ short }) => short) ? '    ' : '') +
    optionTerm(table, spellings);
  const addOption = (title: string, parameter: Parameter): void => {
    const spellings = inForce(table, parameter);
    if (spellings.length && isListed(parameter)) add(title, parameterRow(parameter, term(spellings), messages));
  };

  for (const parameter of parameters.filter(({ spellings }) => !spellings.length).filter(isListed)) {
    const row = parameterRow(parameter, argumentTerm(parameter, messages), messages);
    add(parameter.section ?? messages.arguments, row);
  }
  for (const branch of table.branches.filter(isListed)) {
    add(
      branch.settings.section ?? (branch.kind === 'step' ? messages.steps : messages.commands),
      branchRow(branch, messages),
    );
  }
  for (const parameter of parameters) if (parameter.section === undefined) addOption(messages.options, parameter);
  for (const [role, text] of [
    ['help', messages.showHelp],
    ['version', messages.showVersion],
  ] as const) {
    const spellings = withRole(table, role);
    if (spellings.length) addPlain(messages.options, term(spellings), text);
  }
  for (const parameter of parameters) if (parameter.section !== undefined) addOption(parameter.section, parameter);
  for (const parameter of table.globals) addOption(messages.globalOptions, parameter);
  for (const shortcut of withRole(table, 'shortcut')) {
    addPlain(messages.shortcuts, shortcut.text, shortcutWords(table, shortcut).map(quoteWord).join(' '));
  }

  const rules = table.rules.flatMap(({ rule, of }) => {
    const labels = of.filter(isListed).map(({ label }) => label);
    return labels.length > 1 ? messages[rule](labels.join(', ')) : [];
  });
  const examples = (settings.examples ?? []).map((example) => {
    const { command, description } = typeof example === 'string' ? { command: example, description: '' } : example;
    return description ? `# ${description}\n${command}` : command;
  });
  const texts: [string, string][] = [
    [messages.rules, rules.join('\n')],
    [messages.examples, examples.join(examples.some((example) => example.includes('\n')) ? '\n\n' : '\n')],
    ...Object.entries(settings.sections ?? {}),
  ];
  return {
    name: [program, ...table.path].join(' '),
    description: settings.description ?? table.branch?.settings.description ?? '',
    usage: usageLines(table, program),
    sections: [
      ...Array.from(sections, ([title, rows]) => ({ title, rows, text: '' })),
      ...texts.filter(([, text]) => text).map(([title, text]) => ({ title, rows: [], text })),
    ],
    messages,
  };
}
