// Finds the config files of a parse.
import type { Stats } from 'node:fs';
import type { SupplyContext } from '../../../index.js';
import { refusalFor, textsOf, type Texts } from '../refusal.js';
import { from, fs, homeOf, meant, paths } from '../system.js';
import type { ConfigFileSettings } from './settings.js';

/** Where a config file is, and what messages call it. */
export interface Location {
  readonly path: string;
  readonly name: string;
  /** Whether the user asked for it. Only then may it be a pipe, and only then must it be there. */
  readonly isGiven?: boolean;
  /** Whether it is in a folder above the current one, where anyone may have put it. */
  readonly isAbove?: boolean;
}

export function named(name: string, context: SupplyContext, isGiven = false): Location {
  return { path: name && from(context.cwd, meant(name, context)), name, isGiven };
}

/** The files that may be in the places of `search`, weakest first. */
export function searched({ name, search, parsers }: ConfigFileSettings, context: SupplyContext): Location[] {
  const { cwd, env, program } = context;
  const home = homeOf(context);
  const endings = ['', '.json', ...Object.keys(parsers ?? {})];
  const within = (folder: string | undefined, stem: string, shown = folder): Location[] =>
    folder ? endings.map((end) => ({ path: from(folder, stem + end), name: from(shown!, stem + end) })) : [];
  const rc = `.${name ?? program}rc`;
  const config = `${name ?? program}/config`;
  const places = {
    xdg(): Location[] {
      const folder = env['XDG_CONFIG_HOME'];
      // The specification has an empty or relative value ignored.
      if (folder && paths().isAbsolute(folder)) return within(folder, config);
      return [...within(env['APPDATA'], config), ...within(home, `.config/${config}`, '~')];
    },
    home: () => within(home, rc, '~'),
    parents(): Location[] {
      const found: Location[] = [];
      for (let folder = paths().resolve(cwd); folder !== (folder = paths().dirname(folder));) {
        found.unshift(...within(folder, rc).map((file) => ({ ...file, isAbove: true })));
      }
      return found;
    },
    cwd: () => within(cwd, rc, '.'),
  };
  return (search ?? ['home', 'cwd']).flatMap((place) => places[place]());
}

/** Why a file that nobody named is not to be read. A pipe would hang the program, and `/tmp` is open to all. */
function objection({ isAbove }: Location, entry: Stats, target: Stats, say: Texts): string | false {
  if (!target.isFile() && !target.isDirectory()) return say.notRegular;
  const user = isAbove ? process.getuid?.() : undefined;
  return user !== undefined && [entry, target].some(({ uid }) => uid !== 0 && uid !== user) && say.otherOwner;
}

/** Whether a file that is there is to be read. `seen` holds the stronger ones. */
function isFit(file: Location, entry: Stats, seen: Set<string>, context: SupplyContext): boolean {
  const { path, name, isGiven } = file;
  const target = entry.isSymbolicLink() ? fs().statSync(path) : entry;
  // A link to /dev/null is the usual way to blank a file, and needs no warning.
  if (!isGiven && target.isCharacterDevice()) return false;
  const reason = !isGiven && objection(file, entry, target, textsOf(context));
  const stats = fs().statSync(path, { bigint: true });
  // Some network drives give every file the number 0.
  const identity = stats.ino ? `${stats.dev}:${stats.ino}` : path;
  if (reason) context.warn(textsOf(context).skippedConfigFile(name, reason));
  return !reason && !seen.has(identity) && !!seen.add(identity);
}

/** Those of the candidates that are to be read, each once. Both lists run from the strongest to the weakest. */
export function present(candidates: readonly Location[], context: SupplyContext): Location[] {
  const seen = new Set<string>();
  const found: Location[] = [];
  for (const file of candidates) {
    try {
      const entry = fs().lstatSync(file.path, { throwIfNoEntry: false });
      if (entry ? isFit(file, entry, seen, context) : file.isGiven) found.push(file);
    } catch (error) {
      const { kind, message } = refusalFor(error, textsOf(context));
      if (file.isGiven) found.push(file);
      // Under `sudo -u`, the home folder is often closed, and there may well be no file in it.
      else if (kind !== 'absent' && (error as NodeJS.ErrnoException).code !== 'EACCES')
        context.warn(textsOf(context).skippedConfigFile(file.name, message));
    }
  }
  return found;
}
