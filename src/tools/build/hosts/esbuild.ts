// The plugin for esbuild, and so for tsup and `Bun.build`.
import { readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { Reported, type BuildProblem } from '../problem.js';
import { SOURCE_FILE, Transformer, withMap, type Needs } from '../transform.js';
import { isNative } from '../typescript/find.js';
import { isInstalled } from '../typescript/ledger.js';
import { mayHaveDecorators } from '../typescript/sniff.js';
import { RemoteTransformer } from './remote.js';

/** What we use of esbuild's plugin API. Bun's is much the same. */
interface Build {
  /** Only Bun has it. */
  readonly config?: { readonly tsconfig?: string };
  readonly initialOptions?: {
    readonly absWorkingDir?: string;
    readonly tsconfig?: string;
    readonly tsconfigRaw?: unknown;
    readonly define?: Record<string, string>;
  };
  onStart?(callback: () => void): void;
  onEnd?(callback: (result: { metafile?: { inputs: Record<string, object> } }) => void): void;
  onDispose?(callback: () => void): void;
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (file: { path: string }) => Promise<object | undefined>,
  ): void;
}

function toMessage({ file, line, column, lineText, message }: BuildProblem, folder: string): object {
  // esbuild counts columns in bytes.
  const bytes = Buffer.byteLength(lineText.slice(0, column));
  return { text: message, location: { file: relative(folder, file), line, column: bytes, lineText } };
}

/** Of the settings given in place of a file, those that change what a decorator means. */
function decoratorSettings(raw: unknown): Needs['compilerOptions'] {
  const text = typeof raw === 'string' ? raw : JSON.stringify(raw ?? {});
  const found = text.matchAll(/"(experimentalDecorators|useDefineForClassFields)"\s*:\s*(true|false)/g);
  return Object.fromEntries([...found].map(([, name, value]) => [name!, value === 'true']));
}

export function setUpEsbuild(build: Build): void {
  const isBun = !!build.config;
  const {
    absWorkingDir: folder = process.cwd(),
    tsconfig = build.config?.tsconfig,
    tsconfigRaw,
  } = build.initialOptions ?? {};
  const needs = {
    sameLines: isBun,
    tsconfig: tsconfig && resolve(folder, tsconfig),
    compilerOptions: decoratorSettings(tsconfigRaw),
  };
  const transformer = new Transformer();
  const remote = new RemoteTransformer();
  const reported = new Reported();
  build.onStart?.(() => reported.clear());
  const watched = new Set<string>();
  // tsup has a watcher of its own, which heeds only the inputs that the metafile lists.
  if (build.initialOptions?.define?.['TSUP_FORMAT']) {
    build.onEnd?.(({ metafile }) => {
      for (const file of metafile ? watched : [])
        metafile!.inputs[relative(folder, file).replaceAll(sep, '/')] ??= { bytes: 0, imports: [] };
    });
  }
  build.onDispose?.(() => transformer.close());
  build.onLoad({ filter: SOURCE_FILE, namespace: 'file' }, async ({ path }) => {
    if (isInstalled(path)) return undefined;
    const source = readFileSync(path, 'utf8');
    const isRemote = process.versions['bun'] && mayHaveDecorators(source) && isNative(path);
    const result = await (isRemote ? remote : transformer).transform(path, source, needs);
    if (!result) return undefined;
    const { output, problems, watch } = result;
    const watchFiles = [path, ...watch];
    for (const file of watch) watched.add(file);
    if (output) {
      const loader = (output.isJavaScript || /jsx?$/.test(path) ? 'js' : 'ts') + (path.endsWith('x') ? 'x' : '');
      return { contents: withMap(output), loader, watchFiles };
    }
    // Bun takes no list of errors from a plugin.
    if (isBun) throw new Error(reported.text(problems));

    return { contents: '', errors: reported.fresh(problems).map((problem) => toMessage(problem, folder)), watchFiles };
  });
}
