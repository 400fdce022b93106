import { clip, drive, type Table } from '../../../core/internal.js';
import { DefinitionError, type Plugin, type SupplyContext } from '../../../index.js';
import { fileEnglish } from '../messages.js';
import { readConfig, type ConfigParser } from './formats.js';
import { offerSettings } from './offers.js';
import { ConfigSource, type Setting } from './source.js';
import { Allowance, readText } from '../read.js';
import { Refusal } from '../refusal.js';
import { from, fs } from '../system.js';

/** The settings of `configFile`. */
export interface ConfigFileSettings {
  /** The NAME in `.NAMErc`. By default the program's name. */
  name?: string;
  /** Adds a global option that names one more file, stronger than the others: `'config'` gives `--config <file>`. */
  option?: string;
  /** More formats, by extension: `{ '.toml': parse }`. Each also adds a default file, such as `.NAMErc.toml`. */
  parsers?: Readonly<Record<string, (text: string) => unknown>>;
}

/** Where a config file is, and what messages call it. */
interface Location {
  readonly path: string;
  readonly name: string;
}

const MOST_MEBIBYTES = 16;

/** The files to read, strongest first. A default one is left out if it is not there, or is one of those before it. */
function findFiles({ name, option, parsers = {} }: ConfigFileSettings, context: SupplyContext): Location[] {
  const { cwd, env, program } = context;
  const home = env['HOME'] || env['USERPROFILE'];
  const names = ['', '.json', ...Object.keys(parsers)].map((ending) => `.${name ?? program}rc${ending}`).reverse();
  const given = option === undefined ? undefined : context.option(option);
  // The class may declare the option itself, and its initialiser is then one more default file.
  const initial = (context.table as Table).parameters.find(({ field }) => field === option)?.initial;
  const inCwd = (file: string): Location => ({ path: file && from(cwd, file), name: file });
  const candidates = [
    ...[given ?? initial, ...names].filter((file) => typeof file === 'string').map(inCwd),
    ...(home ? names.map((file) => ({ path: from(home, file), name: `~/${file}` })) : []),
  ];
  const seen = new Set<string>();
  return candidates.filter(({ path }, at) => {
    if (!fs().existsSync(path)) return at === 0 && given !== undefined;
    const { dev, ino } = fs().statSync(path, { bigint: true });
    // Some network drives give every file the number 0.
    const identity = ino ? `${dev}:${ino}` : path;
    return !seen.has(identity) && seen.add(identity);
  });
}

function settingsIn({ path, name }: Location, settings: ConfigFileSettings, context: SupplyContext): Setting[] {
  const source = new ConfigSource(name, context, settings.option);
  const { say } = source;
  try {
    readConfig(source, path, readText(path, new Allowance(MOST_MEBIBYTES), say), settings.parsers ?? {});
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const code = error.kind === 'limit' ? 'limit-exceeded' : 'invalid-source';
    context.report({ code, message: say.unreadableConfigFile(clip(name, 200), error.message) });
  }
  return source.settings;
}

function checkSettings(settings: ConfigFileSettings): void {
  const isSound = ([extension, parser]: [string, ConfigParser]): boolean =>
    /^\../.test(extension) && typeof parser === 'function';
  const mistakes = Object.keys(settings).flatMap((key) =>
    ['name', 'option', 'parsers'].includes(key) ? [] : `configFile(): unknown setting '${key}'`,
  );
  if (!Object.entries(settings.parsers ?? {}).every(isSound)) {
    mistakes.push("configFile(): 'parsers' takes functions by extension, as in { '.toml': parse }");
  }
  if (mistakes.length) throw new DefinitionError(mistakes);
}

/**
 * Fills what the command line and the environment leave out from `.NAMErc` and `.NAMErc.json`, in the home folder and
 * then in the current one. A later file overrides an earlier one. A file holds JSON, with comments allowed, or options
 * as they are typed. A nested object sets a subcommand or a group, and an unknown key is an error.
 *
 * - `@Command({ name: 'ship', plugins: [configFile({ option: 'config' })] })`
 */
export function configFile(settings: ConfigFileSettings = {}): Plugin {
  checkSettings(settings);
  const plugin: Plugin = {
    supply(context) {
      const files = findFiles(settings, context).map((file) => settingsIn(file, settings, context));
      return drive(offerSettings(files, context));
    },
  };
  if (settings.option === undefined) return plugin;
  const description = (messages: SupplyContext['messages']): string =>
    messages.configOption ?? fileEnglish.configOption;
  return { ...plugin, options: { [settings.option]: { description, valueName: 'file', complete: 'files' } } };
}
