// The transformer for jest. It compiles every file that it is given, decorated or not.
import { dirname, relative, sep } from 'node:path';
import remapping from '@jridgewell/remapping';
import { CachedTransformer } from '../../cache/transformer.js';
import { isPath, sourceFor } from '../../loader/sources.js';
import { showProblem, showWarning, type BuildProblem } from '../../problem.js';
import { digest, holds, isInstalled, type Entry } from '../../typescript/ledger.js';
import { TYPESCRIPT } from '../../typescript/sniff.js';
import { adaptOutput } from './adapt-output.js';

/** What we use of the options that jest gives with each file. */
interface Options {
  readonly config: { readonly moduleNameMapper: readonly (readonly [pattern: string, replacement: unknown])[] };
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM: boolean;
  readonly supportsDynamicImport: boolean;
}

interface JestTransformer {
  getCacheKey(text: string, path: string, options: Options): string;
  process(text: string, path: string, options: Options): { code: string; map?: object };
}

interface Compiled {
  readonly code: string;
  readonly map?: string;
  readonly warnings: readonly BuildProblem[];
}

const transformer = new CachedTransformer();
let round = 0;

/** What the files that jest holds in memory were made from, and how many times that has changed. */
const inMemory = new Map<string, Entry>();
let revision = 0;

function noteInMemory(read: readonly Entry[]): void {
  for (const entry of read) {
    const [question, path] = entry;
    if (!isInstalled(path) && !inMemory.has(question + path)) inMemory.set(question + path, entry);
  }
}

function currentRevision(): number {
  if ([...inMemory.values()].every(holds)) return revision;
  inMemory.clear();
  return ++revision;
}

/** The import as jest can resolve it. One that the user's `moduleNameMapper` takes is left to that. */
function renameImport(specifier: string, path: string, { config }: Options): string | undefined {
  if (config.moduleNameMapper.some(([pattern]) => new RegExp(pattern).test(specifier))) return undefined;
  const source = sourceFor(specifier, path);
  // jest finds JavaScript and JSON by their paths, by rules that the user may have changed.
  if (!source || (isPath(specifier) && !TYPESCRIPT.test(source))) return undefined;
  return `./${relative(dirname(path), source).replaceAll(sep, '/')}`;
}

function compile(text: string, path: string, options: Options): Compiled {
  const { output, problems, warnings, read } = transformer.transform(path, text, {
    module: options.supportsStaticESM ? 'module' : 'commonjs',
    importAsRequire: !options.supportsDynamicImport,
    round,
  })!;
  if (problems.length) {
    const message = problems.map(showProblem).join('\n');
    // Its own stack would show only our code.
    throw Object.assign(new Error(message), { stack: '' });
  }
  noteInMemory(read);
  if (!output) return { code: text, warnings };
  const edits = adaptOutput(output.code, (specifier) => renameImport(specifier, path, options));
  if (!edits.hasChanged()) return { code: output.code, map: output.map, warnings };
  const map = remapping([edits.generateMap({ source: path, hires: true }).toString(), output.map], () => null);
  return { code: edits.toString(), map: map.toString(), warnings };
}

/**
 * Makes the jest transformer that compiles TypeScript with argclass's decorators. You do not call this function: jest
 * does, if its config has `transform: { '\\.ts$': 'argclass/jest' }`.
 */
export function createTransformer(settings: object = {}): JestTransformer {
  round++;
  // Under `--watch --runInBand`, jest keeps a compiled file in memory until that file is saved, or until its config,
  // as JSON, differs. These settings are part of the config, so they are made to differ once an imported type has.
  const toJSON = (): object => ({ ...settings, toJSON: undefined, revision: currentRevision() || undefined });
  Reflect.defineProperty(settings, 'toJSON', { value: toJSON, configurable: true });
  return {
    // The output depends on other files, so the key is made of the output. Our own cache makes that cheap.
    getCacheKey(text, path, options) {
      const { code, map } = compile(text, path, options);
      return digest(JSON.stringify([path, code, map, options.instrument, options.configString]));
    },
    process(text, path, options) {
      const { code, map, warnings } = compile(text, path, options);
      for (const warning of warnings) console.warn(showWarning(warning));
      // Coverage is mapped only through a map that is an object.
      return map ? { code, map: JSON.parse(map) as object } : { code };
    },
  };
}
