// The candidates that are names: of flags, options, shortcuts, commands and steps.
import {
  branchSummary,
  quoteWord,
  readWord,
  startsWith,
  type Branch,
  type Frame,
  type Parameter,
  type Spelling,
  type Table,
} from '../../core/internal.js';
import { owners } from './arguments.js';
import { wholeWord, type Offer } from './offer.js';
import type { Press } from './press.js';

/** Whether the line already has something that cannot be given along with a parameter. */
export function isExcluded({ parse }: Press, frame: Frame, parameter: Parameter): boolean {
  const home = frame.holding(parameter);
  return parameter.rivals.some((rival) =>
    rival.kind === 'argument' ? owners(parse, home, []).includes(rival) : home.isGiven(rival),
  );
}

function repeats({ collect, settings }: Parameter): boolean {
  return collect !== 'last' && !settings.once;
}

/** Whether a further use would be an error, or only replace the one that the line has. */
function isUsedUp(frame: Frame, parameter: Parameter): boolean {
  return !repeats(parameter) && typeof frame.holding(parameter).origins[parameter.id] === 'number';
}

function parametersIn(table: Table, word: string): Parameter[] {
  return readWord(table, word)?.flatMap(({ spelling }) => spelling?.parameter ?? []) ?? [];
}

function isOnOffer(press: Press, frame: Frame, { parameter, words }: Spelling): boolean {
  if (parameter?.settings.hidden) return false;
  const meant = parameter ? [parameter] : words.flatMap((word) => parametersIn(frame.table, word));
  if (meant.some((one) => isExcluded(press, frame, one))) return false;
  return !meant.length || meant.some((one) => !isUsedUp(frame, one));
}

function describe({ messages }: Table, { role, parameter, words }: Spelling): string | undefined {
  if (parameter) return parameter.settings.description;
  if (role === 'shortcut') return words.map(quoteWord).join(' ');
  return role === 'help' ? messages.showHelp : messages.showVersion;
}

/** The ways to write a name, as `word`: an option whose value is attached also gets the form that the value follows. */
function forms(table: Table, spelling: Spelling, word = spelling.text): Offer[] {
  const { parameter, joined, prefix } = spelling;
  const description = describe(table, spelling);
  if (joined || !parameter?.attached) return [wholeWord(word, description, joined)];
  if (prefix.length === 1) return [wholeWord(word, description, parameter.min > 0)];
  const open = wholeWord(word + table.assign, description, true);
  return parameter.min ? [open] : [wholeWord(word, description), open];
}

/** A cluster such as `-ab` as it stands, and with each name that can join it or that its end is the start of. */
function clusterOffers(press: Press, frame: Frame, spellings: readonly Spelling[]): Offer[] {
  const { table } = frame;
  const { typed } = press;
  const hits = readWord(table, typed) ?? [];
  if (hits.length < 2) return [];
  const joints = hits.filter(({ spelling, valueAt }) => spelling && valueAt < 0).map(({ end }) => end);
  return joints.flatMap((joint) =>
    spellings.flatMap((spelling) => {
      const word = typed.slice(0, joint) + spelling.text.slice(1);
      const names = readWord(table, word)?.map((hit) => (hit.valueAt < 0 ? hit.spelling : undefined)) ?? [];
      if (!word.startsWith(typed) || names.pop() !== spelling || names.includes(undefined)) return [];
      const { parameter } = spelling;
      const clashes = (other: Parameter | undefined): boolean =>
        !!other && (other === parameter ? !repeats(other) : other.rivals.includes(parameter!));
      if (word !== typed && (!parameter || names.some((name) => clashes(name!.parameter)))) return [];
      return forms(table, spelling, word);
    }),
  );
}

/** The flags, options and shortcuts that start with the typed text. */
export function optionOffers(press: Press, frame: Frame, wanted: (spelling: Spelling) => boolean): Offer[] {
  const { table } = frame;
  const spellings = [...table.spellings.values()].filter((one) => wanted(one) && isOnOffer(press, frame, one));
  const offers = spellings
    .flatMap((one) => forms(table, one).filter(({ value }) => startsWith(value, press.typed, one.ignoreCase)))
    .concat(clusterOffers(press, frame, spellings));
  // Once `mode=` is typed in full, its values take its place.
  return offers.filter(({ value, unfinished }) => !unfinished || value.length > press.typed.length);
}

/** The commands that start with the typed text. An alias stands in only where the main name does not fit. */
export function commandOffers({ typed }: Press, branches: Iterable<Branch>): Offer[] {
  return [...new Set(branches)].flatMap((branch) => {
    const name = branch.names.find((one) => startsWith(one, typed, branch.owner.settings.ignoreCase));
    return name && !branch.settings.hidden ? wholeWord(name, branchSummary(branch)) : [];
  });
}

/** The `help` command, where there are commands to ask about. */
export function helpOffers({ typed }: Press, { branches, settings, messages }: Table): Offer[] {
  const known = branches.some(({ kind }) => kind !== 'plugin') && settings.helpNames?.length !== 0;
  return known && 'help'.startsWith(typed) ? [wholeWord('help', messages.showHelp)] : [];
}
