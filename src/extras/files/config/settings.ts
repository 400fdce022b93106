// The settings of `configFile`, and their checks.
import { DefinitionError } from '../../../index.js';

const KEYS = ['name', 'option', 'parsers', 'search', 'off', 'show'];
const PLACES = ['xdg', 'home', 'parents', 'cwd'] as const;

/** The settings of `configFile`. */
export interface ConfigFileSettings {
  /** The NAME in `.NAMErc` and `NAME/config`. By default the program's name. */
  name?: string;
  /** Adds a global option that names one more file, stronger than the others: `'config'` gives `--config <file>`. */
  option?: string;
  /** More formats, by extension: `{ '.toml': parse }`. Each also adds a default file, such as `.NAMErc.toml`. */
  parsers?: Readonly<Record<string, (text: string) => unknown>>;
  /** Where to look for files, weakest first. By default `['home', 'cwd']`. With `[]`, only `option` names a file. */
  search?: readonly ('xdg' | 'home' | 'parents' | 'cwd')[];
  /** Adds a global flag that skips the search: `'no-config'` gives `--no-config`. */
  off?: string;
  /** Adds a global flag that prints each value with its source, and exits: `'show-config'` gives `--show-config`. */
  show?: string;
}

export function checkSettings(settings: ConfigFileSettings): void {
  const { option, off, show, parsers, search } = settings;
  const unknown = Object.keys(settings).filter((key) => !KEYS.includes(key));
  const mistakes = unknown.map((key) => `unknown setting '${key}'`);
  if (!Object.entries(parsers ?? {}).every(([ending, parser]) => /^\../.test(ending) && typeof parser === 'function')) {
    mistakes.push("'parsers' takes functions by extension, as in { '.toml': parse }");
  }
  const places: unknown = search ?? PLACES;
  if (!Array.isArray(places) || PLACES.filter((place) => places.includes(place)).length < places.length) {
    mistakes.push(`'search' takes a list of '${PLACES.join("', '")}', each at most once`);
  } else if (!places.length && !option) mistakes.push("with an empty 'search' no file is read; add option: 'config'");
  for (const [key, flag, example] of [
    ['off', off, 'no-config'],
    ['show', show, 'show-config'],
  ]) {
    if (flag !== undefined && (typeof flag !== 'string' || !/^[^-\s]\S*$/.test(flag))) {
      mistakes.push(`'${key}' takes the name of a flag without its dashes, as in '${example}'`);
    }
  }
  const names = [option, off, show].filter(Boolean);
  if (new Set(names).size < names.length) mistakes.push("give 'option', 'off' and 'show' different names");
  if (mistakes.length) throw new DefinitionError(mistakes.map((mistake) => `configFile(): ${mistake}`));
}
