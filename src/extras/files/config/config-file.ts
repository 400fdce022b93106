import { runTask, type Table, type Task } from '../../../core/internal.js';
import { DefinitionError, type Plugin, type SupplyContext } from '../../../index.js';
import { fileEnglish } from '../messages.js';
import { refusalFor, textsOf } from '../refusal.js';
import { readConfig } from './formats.js';
import { offerSettings } from './offers.js';
import { checkOwnOptions, chooseFiles, isFlagOn } from './own-options.js';
import { named, searched, type Location } from './places.js';
import { present } from './search.js';
import { checkSettings, type ConfigFileSettings } from './settings.js';
import { requestValues } from './show.js';
import { ConfigSource, type Setting } from './source.js';

/** The files to read, strongest first. */
function findFiles(settings: ConfigFileSettings, context: SupplyContext): Location[] {
  const { searches, names, areGiven } = chooseFiles(settings, context);
  let candidates: Location[] = [];
  try {
    if (searches) candidates = searched(settings, context);
    candidates.push(...names.map((name) => named(name, areGiven, settings, context)));
  } catch (error) {
    // The current folder is gone, or Deno may not read the variables.
    const say = textsOf(context);
    context.report({ code: 'invalid-source', message: say.cannotSearch(refusalFor(error, say).message) });
  }
  return present(candidates.reverse(), context);
}

function* supplyFromFiles(settings: ConfigFileSettings, context: SupplyContext): Task {
  // This does not wait for a module to be found, or the first to hear of it would be a user who has one.
  if (settings.modules && !context.canWait) {
    throw new DefinitionError(["configFile(): 'modules' loads files asynchronously; use parseIntoAsync() or run()"]);
  }
  const files: (readonly Setting[])[] = [];
  for (const location of findFiles(settings, context)) {
    const source = new ConfigSource(location, settings, context);
    yield* readConfig(source);
    source.reportFindings();
    files.push(source.settings);
  }
  if (files.length) yield* offerSettings(files, context);
  if (isFlagOn(settings.show, context)) requestValues(settings, context);
}

/** What a manifest keeps: the settings that change what a user's files mean, where they are not the default. */
function forManifest({ modules, parsers, unknownKeys, relativeTo }: ConfigFileSettings): NonNullable<Plugin['config']> {
  const extensions = Object.keys(parsers ?? {});
  return {
    ...(modules && { modules }),
    ...(extensions.length > 0 && { parsers: extensions }),
    ...(unknownKeys && unknownKeys !== 'error' && { unknownKeys }),
    ...(relativeTo === 'file' && { relativeTo }),
  };
}

/**
 * A plugin that reads config files, for the values that the command line and the environment leave out. By default it
 * reads `.NAMErc` and `.NAMErc.json`, where NAME is the program's name, from the home folder and from the current
 * folder. A value in the current folder wins.
 *
 * A file holds JSON with comments allowed, options as they would be typed, or lines of `name = value`. A nested object
 * gives the values of a subcommand or a group. An unknown key is an error.
 *
 * - `@Command({ name: 'ship', plugins: [configFile({ option: 'config' })] })`
 * - `configFile({ search: ['xdg', 'cwd'], off: 'no-config', show: 'show-config' })`
 * - `configFile({ search: ['package', 'project', 'cwd'], modules: true, relativeTo: 'file' })`
 */
export function configFile(settings: ConfigFileSettings = {}): Plugin {
  if (Object.keys(settings).length) checkSettings(settings);
  const { option, off, show } = settings;
  const text = (key: `config${'Option' | 'Off' | 'Show'}`) => (messages: SupplyContext['messages']) =>
    messages[key] ?? fileEnglish()[key];
  return {
    search: settings.search,
    config: forManifest(settings),
    options: {
      ...(option && { [option]: { description: text('configOption'), valueName: 'file', complete: 'files' } }),
      ...(off && { [off]: { description: text('configOff'), flag: true } }),
      ...(show && { [show]: { description: text('configShow'), flag: true, env: false } }),
    },
    supply: (context) => runTask(supplyFromFiles(settings, context)),
    check: (table) => checkOwnOptions(settings, table as Table),
  };
}
