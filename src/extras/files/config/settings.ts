// The settings of `configFile`, and their checks.
import { closest } from '../../../core/internal.js';
import { DefinitionError } from '../../../index.js';

/** The settings of `configFile`. */
export interface ConfigFileSettings {
  /**
   * The NAME in `.NAMErc` and `NAME/config`, and the key to read in package.json. The default is the program's name.
   */
  name?: string;
  /**
   * Adds a global option with which the user names one more config file: `'config'` adds `--config <file>`. That file's
   * values win over those of all other config files.
   */
  option?: string;
  /**
   * Functions that read more formats, by file extension: `{ '.toml': parse }`. A file with that extension, such as
   * `.NAMErc.toml`, is then looked for too. The key `''` is for a file with no extension, such as `.NAMErc`.
   *
   * A parser gets the file's text, and the file's absolute path if it declares a second parameter. Under `run` and
   * `parseIntoAsync` it may return a promise.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a library's `parse(text, options?)` must fit as it is
  parsers?: Readonly<Record<string, (text: string, path: any) => unknown>>;
  /**
   * Where to look for config files. A later place wins over an earlier place. The default is `['home', 'cwd']`. With
   * `[]`, the only file read is the one that the user names with `option`.
   *
   * - `'system'`: `NAME/config` under each of `XDG_CONFIG_DIRS`, by default /etc/xdg
   * - `'xdg'`: `NAME/config` under `XDG_CONFIG_HOME`, by default ~/.config
   * - `'home'`, `'cwd'`: `.NAMErc` in the home folder or the current folder
   * - `'parents'`: `.NAMErc` in each folder above the current folder
   * - `'project'`: as `'parents'`, but no higher than the nearest folder that has package.json or .git
   * - `'package'`: the key NAME of the nearest package.json
   */
  search?: readonly ('system' | 'xdg' | 'home' | 'parents' | 'project' | 'package' | 'cwd')[];
  /**
   * Also loads `NAME.config.js` and `.NAMErc.js`, and the same with `.mjs`, `.cjs` and TypeScript's extensions. Their
   * default export is an object of settings, or a promise of one. **This runs the code in those files.** It needs `run`
   * or `parseIntoAsync`.
   */
  modules?: boolean;
  /** What to do when a file has a key or an option that the program does not declare. The default is `'error'`. */
  unknownKeys?: 'error' | 'warn' | 'ignore';
  /**
   * Where a relative path in a config file starts from. The default is `'cwd'`, the current folder. With `'file'`, a
   * type such as `inputFile()` starts from the config file's own folder, and the field gets an absolute path.
   */
  relativeTo?: 'cwd' | 'file';
  /** Adds a global flag that stops the search for config files: `'no-config'` adds `--no-config`. */
  off?: string;
  /** Adds a global flag that prints each value with its source, and exits: `'show-config'` gives `--show-config`. */
  show?: string;
}

/** The files that `modules` loads, weakest first. */
export const MODULE_EXTENSIONS: readonly string[] = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'];

export type Place = NonNullable<ConfigFileSettings['search']>[number];

const PLACES: readonly Place[] = ['xdg', 'home', 'parents', 'cwd', 'project', 'package', 'system'];

/** Gives what is wrong with a setting's value, to follow the setting's name in a message. */
type Check = (value: unknown) => string | undefined;

function checkParsers(parsers: unknown): string | undefined {
  const isParser = ([ending, parser]: [string, unknown]): boolean =>
    /^(?:$|\..)/.test(ending) && typeof parser === 'function';
  if (typeof parsers === 'object' && Object.entries(parsers ?? {}).every(isParser)) return undefined;
  return "takes functions by extension, as in { '.toml': parse }, or by '' for a file with no extension";
}

function checkSearch(places: unknown): string | undefined {
  if (places === null) return undefined;
  if (PLACES.includes(places as Place)) return `takes a list, as in ['${places as Place}']`;
  if (Array.isArray(places) && PLACES.filter((place) => places.includes(place)).length === places.length)
    return undefined;
  return `takes a list of '${PLACES.join("', '")}', each at most once`;
}

function oneOf(...choices: readonly unknown[]): Check {
  const shown = choices.map((choice) => (typeof choice === 'string' ? `'${choice}'` : String(choice)));
  return (value) => (choices.includes(value) ? undefined : `takes ${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`);
}

function flagName(example: string): Check {
  return (name) =>
    typeof name === 'string' && /^[^-\s]\S*$/.test(name)
      ? undefined
      : `takes the name of a flag without its dashes, as in '${example}'`;
}

const CHECKS: Record<keyof ConfigFileSettings, Check> = {
  name: () => undefined,
  option: () => undefined,
  parsers: checkParsers,
  search: checkSearch,
  modules: oneOf(true, false),
  unknownKeys: oneOf('error', 'warn', 'ignore'),
  relativeTo: oneOf('cwd', 'file'),
  off: flagName('no-config'),
  show: flagName('show-config'),
};

function mistakesIn([key, value]: [string, unknown]): string[] {
  if (!Object.hasOwn(CHECKS, key)) {
    const [guess] = closest(key, Object.keys(CHECKS));
    return [`unknown setting '${key}'${guess ? `; did you mean '${guess}'?` : ''}`];
  }
  const mistake = value !== undefined && CHECKS[key as keyof ConfigFileSettings](value);
  return mistake ? [`'${key}' ${mistake}`] : [];
}

export function checkSettings(settings: ConfigFileSettings): void {
  const { option, off, show, search } = settings;
  const mistakes = Object.entries(settings).flatMap(mistakesIn);
  const places = Array.isArray(search) ? (search as Place[]) : undefined;
  if (places?.length === 0 && !option) mistakes.push("with an empty 'search' no file is read; add option: 'config'");
  if (places?.includes('parents') && places.includes('project')) {
    mistakes.push("'parents' looks in every folder that 'project' does, and higher; keep one of them in 'search'");
  }
  const names = [option, off, show].filter(Boolean);
  if (new Set(names).size < names.length) mistakes.push("give 'option', 'off' and 'show' different names");
  if (mistakes.length) throw new DefinitionError(mistakes.map((mistake) => `configFile(): ${mistake}`));
}
