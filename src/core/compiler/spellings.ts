// Turns names into the exact spellings of a dialect. From here on, a dialect is only data.
import { isOneCharacter, prefixOf } from './names.js';
import type { Complain, Draft, Parameter, Spelling, Table } from './table.js';

/** The spelling that answers to exactly this text, in any case where that is allowed. */
export function findSpelling(table: Table, text: string): Spelling | undefined {
  return table.spellings.get(text) ?? (table.caseBlind.size ? table.caseBlind.get(text.toLowerCase()) : undefined);
}

/** Whether an attached value follows it with nothing between: `-Xmx2g`, `+nightly`. */
export function isGlued({ text, prefix, short, parameter, role }: Spelling): boolean {
  return !!parameter?.attached && role === 'parameter' && !short && (prefix || prefixOf(`${text}x`)).length === 1;
}

export function register(table: Draft<Table>, spelling: Spelling): void {
  const { text, prefix, short } = spelling;
  (table.spellings as Map<string, Spelling>).set(text, spelling);
  if (spelling.ignoreCase) (table.caseBlind as Map<string, Spelling>).set(text.toLowerCase(), spelling);
  if (!text.startsWith('-')) table.dashesOnly = false;
  if (prefix.length === 1 && !table.prefixes.includes(prefix)) table.prefixes += prefix;
  if (short && prefix === '-' && '0123456789'.includes(text[1]!)) table.digitNames = true;
  if (spelling.joined || isGlued(spelling)) table.glued.push(spelling);
}

export function spell(
  table: Table,
  text: string,
  role: Spelling['role'],
  parameter?: Parameter,
  words: readonly string[] = [],
  deprecated = false,
): Spelling {
  const prefix = prefixOf(text);
  const short = prefix.length === 1 && isOneCharacter(text.slice(1));
  const joined =
    parameter?.kind === 'option' &&
    role === 'parameter' &&
    !short &&
    (text.endsWith('=') || text.endsWith(table.assign));
  const ignoreCase = parameter?.ignoreCase ?? table.settings.ignoreCase ?? false;
  return {
    text,
    role,
    parameter: parameter?.shared ?? parameter,
    words,
    prefix,
    short,
    joined,
    deprecated,
    ignoreCase,
  };
}

/** Registers a declared spelling, unless it is malformed or another has the text. */
export function declare(table: Draft<Table>, spelling: Spelling, complain: Complain): boolean {
  const { text, parameter, short, joined } = spelling;
  const rival = findSpelling(table, text);
  const name = text.slice(1, joined ? -1 : undefined);
  if (!text || text === '-' || text === '--' || text.includes(' ') || (!short && name.includes(table.assign))) {
    complain(`'${text}' cannot be a spelling`);
  } else if (table.settings.style === 'posix' && !short && parameter) {
    complain(`style 'posix' allows short names only, not '${text}'`);
  } else if (rival && (rival.parameter !== parameter || rival.role !== spelling.role)) {
    complain(`'${text}' is already a spelling of ${rival.parameter?.field ?? 'a shortcut'}`);
  } else if (rival?.text !== text) {
    register(table, spelling);
    return true;
  }
  return false;
}

/** The spelling that a style derives from a name. */
function derive({ settings: { style }, assign }: Table, { name, kind, settings }: Parameter): string | undefined {
  if (settings.long === false) return undefined;
  if (style === 'words') return kind === 'flag' ? name : name + assign;
  if (!settings.long && isOneCharacter(name)) return `-${name}`;
  if (style === 'posix' && !settings.long) return undefined;
  return (style === 'single-dash' ? '-' : '--') + name;
}

function declareNames(table: Draft<Table>, parameter: Draft<Parameter>, complain: Complain): void {
  const { short, long, aliases = [], deprecatedAliases = [], negatable } = parameter.settings;
  const add = (text: string | undefined, role: Spelling['role'] = 'parameter', deprecated = false): void => {
    if (text === undefined) return;
    const spelling = spell(table, String(text), role, parameter, [], deprecated);
    // A plugin's option gives way to whatever the class declares.
    if (declare(table, spelling, parameter.declaration ? complain : () => {})) parameter.spellings.push(spelling);
    else if (deprecated && findSpelling(table, text)?.deprecated === false)
      complain(`'${text}' is also a current spelling`);
    if (role === 'parameter' && !deprecated && (!parameter.label || (!spelling.short && parameter.label.length < 3))) {
      parameter.label = spelling.text;
    }
  };
  if (short !== undefined) {
    if (!isOneCharacter(short)) complain(`'short' must be one character with no dash, not '${short}'`);
    add(`-${short}`);
  }
  if ((long as unknown) === true || long === '' || (long && prefixOf(long))) {
    complain(`'long' must be a name with no dashes in front; put exact spellings in 'aliases'`);
  }
  add(parameter.declaration ? derive(table, parameter) : (derive(table, parameter) ?? `--${parameter.name}`));
  for (const alias of aliases) add(alias);
  for (const alias of deprecatedAliases) add(alias, 'parameter', true);
  if (typeof negatable === 'string') add(negatable, 'negation');
  else if (negatable) {
    const longs = parameter.spellings.filter((spelling) => !spelling.short);
    if (!longs.length && parameter.spellings.length) complain("with no long name, 'negatable' must give the spelling");
    for (const { prefix, text, joined, deprecated } of longs) {
      const name = text.slice(prefix.length, joined ? -1 : undefined);
      if (name !== prefixOf(`${name}x`)) add(`${prefix}no-${name}`, 'negation', deprecated);
    }
  }
}

function addAutoShort(table: Draft<Table>, parameter: Draft<Parameter>): void {
  if (parameter.spellings.some(({ short, deprecated }) => short && !deprecated)) return;
  const [letter = ''] = parameter.name;
  const text = [`-${letter}`, `-${letter.toUpperCase()}`].find((candidate) => !findSpelling(table, candidate));
  if (!text) return;
  parameter.spellings.unshift(spell(table, text, 'parameter', parameter));
  parameter.label ||= text;
  register(table, parameter.spellings[0]!);
}

/** Registers what is not declared here, wherever a declared spelling does not displace it. */
function addUndeclared(table: Draft<Table>): void {
  const { style, version, helpNames, versionNames } = table.settings;
  const offer = (spelling: Spelling): void => {
    if (!findSpelling(table, spelling.text) && !table.commands.has(spelling.text)) register(table, spelling);
  };
  const usual = (letter: string, name: string): string[] =>
    style === 'single-dash' ? [letter, `-${name}`, `--${name}`] : [letter, `--${name}`];
  for (const parameter of table.globals) parameter.spellings.forEach(offer);
  for (const text of helpNames ?? usual('-h', 'help')) offer(spell(table, text, 'help'));
  for (const text of version ? (versionNames ?? usual('-V', 'version')) : []) offer(spell(table, text, 'version'));
}

export function addSpellings(table: Draft<Table>, complainOf: (field: string) => Complain): void {
  const named = table.parameters.filter(({ kind }) => kind === 'flag' || kind === 'option') as Draft<Parameter>[];
  for (const parameter of named) declareNames(table, parameter, complainOf(parameter.field));
  addUndeclared(table);
  for (const parameter of named) {
    if (table.settings.autoShort) addAutoShort(table, parameter);
    if (!parameter.label) complainOf(parameter.field)("it has no spelling; give 'short'");
  }
  // A digit that is a short name here displaces an inherited `digits`, as any declared spelling does.
  const [own, second] = named.filter(({ settings }) => settings.digits);
  const digits = own ?? table.globals.find(({ settings }) => settings.digits);
  if (second) complainOf(second.field)(`${own!.field} already has 'digits'`);
  if (!table.digitNames) table.digits = digits?.spellings.find(({ text }) => text === digits.label);
  else if (own) complainOf(own.field)("'digits' cannot be told from a digit that is a short name; drop one");
  const hasLetter = (): boolean => [...table.spellings.values()].some(({ short, parameter }) => short && parameter);
  if (table.settings.bareCluster && !hasLetter()) complainOf('')("'bareCluster' needs a parameter with 'short'");
}
