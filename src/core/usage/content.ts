// What a help page says, apart from how it is laid out.
import { isListed } from '../compiler/listing.js';
import type { Parameter, Spelling, Table } from '../compiler/table.js';
import type { HelpContent, HelpRow } from '../decorators/help-page.js';
import { MASK } from '../errors/text.js';
import { readWord } from '../scanner/classify.js';
import { quoteForPlatform } from '../values/split-words.js';
import { argumentTerm, branchRow, optionTerm, parameterRow, withDetails } from './rows.js';
import { globalsOf } from './globals.js';
import { neededOptions, usageLines } from './usage-line.js';
import type { ListedCommand } from '../decorators/plugin.js';
import { describeRules } from './rules.js';

/** The spellings of a parameter that nothing displaces in this command, less those that help leaves out. */
function inForce(table: Table, { spellings }: Parameter): Spelling[] {
  return spellings.filter(
    (spelling) => !spelling.deprecated && !spelling.unlisted && table.bySpelling.get(spelling.text) === spelling,
  );
}

export function withRole(table: Table, role: Spelling['role']): Spelling[] {
  return [...table.bySpelling.values()].filter((spelling) => spelling.role === role);
}

/** What a shortcut stands for, with the values of secret options masked. */
export function shortcutWords(table: Table, { words }: Spelling): string[] {
  /** How many of the next words are values of a secret option. */
  let toMask = 0;
  return words.map((word) => {
    const { spelling, valueAt = -1 } = readWord(table, word)?.at(-1) ?? {};
    if (!spelling) {
      toMask--;
      return toMask >= 0 ? MASK : word;
    }
    toMask = 0;
    if (!spelling.parameter?.settings.secret) return word;
    const hasAttachedValue = valueAt >= 0;
    toMask = spelling.parameter.max - (hasAttachedValue ? 1 : 0);
    return hasAttachedValue ? word.slice(0, valueAt) + MASK : word;
  });
}

/** How one request for help differs from the page that a manual has. */
export interface HelpVariant {
  /** Leaves details out, as `-h` does, if a long spelling of help is there to show them. */
  readonly brief?: boolean | undefined;
  /** The commands that plugins have found outside the program. */
  readonly external?: readonly ListedCommand[];
  /** The default command, and the default command of that. A line needs no name to reach their parameters. */
  readonly defaultCommands?: readonly Table[] | undefined;
}

export function helpContent(table: Table, program: string, variant: HelpVariant = {}): HelpContent {
  const { brief, external = [], defaultCommands = [] } = variant;
  const globals = globalsOf(table, program);
  const ofDefaults = defaultCommands.flatMap((inner) => inner.parameters.filter(({ shared }) => !shared));
  const { messages, settings, parameters, branch } = table;
  const name = [program, ...table.path].join(' ');
  const longHelp = withRole(table, 'help').findLast(({ short }) => !short);
  const details = settings.details ?? branch?.settings.details;
  const hasDetails =
    details || [...parameters, ...ofDefaults, ...globals.listed].some((one) => one.settings.details && isListed(one));
  const omitsDetails = !!(brief && longHelp && hasDetails);
  const sections = new Map<string, HelpRow[]>();
  const add = (title: string, row: HelpRow): void => {
    if (!sections.has(title)) sections.set(title, []);
    sections.get(title)!.push(row);
  };
  const addPlain = (title: string, term: string, description = ''): void =>
    add(title, { term, description, marks: [] });
  // A long name with no short one lines up under the other long names.
  const anyShort = [...table.bySpelling.values(), ...ofDefaults.flatMap(({ spellings }) => spellings)].some(
    ({ short, parameter, deprecated }) => short && !deprecated && (!parameter || isListed(parameter)),
  );
  const term = (spellings: readonly Spelling[]): string =>
    (anyShort && spellings[0]!.prefix && !spellings.some(({ short }) => short) ? '    ' : '') +
    optionTerm(table, spellings);
  const addOption = (title: string, parameter: Parameter, home = table): void => {
    const spellings = inForce(home, parameter);
    if (spellings.length && isListed(parameter))
      add(title, parameterRow(parameter, term(spellings), messages, omitsDetails));
  };
  const addArgument = (title: string, parameter: Parameter): void => {
    // A plugin's option has no spelling either, if the program has taken it.
    if (parameter.declaration && !parameter.spellings.length && isListed(parameter))
      add(title, parameterRow(parameter, argumentTerm(parameter, messages), messages, omitsDetails));
  };

  for (const parameter of parameters) addArgument(parameter.section ?? messages.arguments, parameter);
  for (const branch of table.branches.filter(isListed)) {
    add(
      branch.settings.section ?? (branch.kind === 'step' ? messages.steps : messages.commands),
      branchRow(branch, messages),
    );
  }
  for (const { name, description, section } of external) addPlain(section ?? messages.commands, name, description);
  const own = parameters.filter(({ shared }) => !shared);
  for (const parameter of own) if (parameter.section === undefined) addOption(messages.options, parameter);
  for (const [role, text] of [
    [
      'help',
      omitsDetails ? `${messages.showHelp}. ${messages.seeHelp(`${name} ${longHelp.text}`)}` : messages.showHelp,
    ],
    ['version', messages.showVersion],
  ] as const) {
    const spellings = withRole(table, role);
    if (spellings.length) addPlain(messages.options, term(spellings), text);
  }
  for (const parameter of own) if (parameter.section !== undefined) addOption(parameter.section, parameter);
  for (const inner of defaultCommands) {
    const command = inner.path.at(-1)!;
    const itsOwn = ofDefaults.filter(({ depth }) => depth === inner.depth);
    for (const parameter of itsOwn) addArgument(messages.defaultArguments(command), parameter);
    for (const parameter of itsOwn) addOption(messages.defaultOptions(command), parameter, inner);
  }
  if (globals.pointer) sections.set(messages.globalOptions, sections.get(messages.globalOptions) ?? []);
  for (const parameter of globals.listed) {
    addOption(
      parameter.depth === table.depth ? (parameter.section ?? messages.globalOptions) : messages.globalOptions,
      parameter,
    );
  }
  // `app push --help` also lists what `app` requires before `push`.
  for (let inner = table; inner.branch && inner.branch.kind !== 'plugin'; inner = inner.branch.owner) {
    const { owner } = inner.branch;
    for (const option of neededOptions(owner).filter((one) => !table.globals.includes(one))) {
      addOption(messages.optionsBefore(inner.path.at(-1)!), option, owner);
    }
  }
  for (const shortcut of withRole(table, 'shortcut')) {
    addPlain(messages.shortcuts, shortcut.text, shortcutWords(table, shortcut).map(quoteForPlatform).join(' '));
  }

  const rules = describeRules(table, messages, (members) => members.filter(isListed).map(({ label }) => label))
    .filter(({ count }) => count > 1)
    .map(({ text, gate }) => (gate ? messages.ifGroupUsed(text) : text));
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
    name,
    description: withDetails(settings.description ?? branch?.settings.description, !omitsDetails && details),
    usage: usageLines(table, program, external.length > 0, defaultCommands),
    sections: [
      ...Array.from(sections, ([title, rows]) => ({
        title,
        rows,
        text: title === messages.globalOptions ? globals.pointer : '',
      })),
      ...texts.filter(([, text]) => text).map(([title, text]) => ({ title, rows: [], text })),
    ],
    messages,
  };
}
