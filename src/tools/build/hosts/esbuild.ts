// The plugin for esbuild, and so for tsup and `Bun.build`.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { showProblem, type BuildProblem } from '../problem.js';
import { SOURCE_FILE, Transformer, withMap } from '../transform.js';
import { isNative } from '../typescript/find.js';
import { isInstalled } from '../typescript/ledger.js';
import { mayHaveDecorators } from '../typescript/sniff.js';
import { RemoteTransformer } from './remote.js';

/** What we use of esbuild's plugin API. Bun's is much the same. */
interface Build {
  /** Only Bun has it. */
  readonly config?: object;
  readonly initialOptions?: { readonly absWorkingDir?: string };
  onStart?(callback: () => void): void;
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

export function setUpEsbuild(build: Build): void {
  const isBun = !!build.config;
  const transformer = new Transformer();
  const remote = new RemoteTransformer();
  /** Several files may tell of one problem. */
  const reported = new Set<string>();
  build.onStart?.(() => reported.clear());
  build.onDispose?.(() => transformer.close());
  build.onLoad({ filter: SOURCE_FILE, namespace: 'file' }, async ({ path }) => {
    if (isInstalled(path)) return undefined;
    const source = readFileSync(path, 'utf8');
    const isRemote = process.versions['bun'] && mayHaveDecorators(source) && isNative(path);
    const result = await (isRemote ? remote : transformer).transform(path, source, { sameLines: isBun });
    if (!result) return undefined;
    const { output, problems, watch } = result;
    const watchFiles = [path, ...watch];
    if (output) {
      const loader = (output.isJavaScript || /jsx?$/.test(path) ? 'js' : 'ts') + (path.endsWith('x') ? 'x' : '');
      return { contents: withMap(output), loader, watchFiles };
    }
    // Bun takes no list of errors from a plugin.
    if (isBun) throw new Error(problems.map(showProblem).join('\n'));
    const fresh = problems.filter(
      (problem) => !reported.has(showProblem(problem)) && reported.add(showProblem(problem)),
    );
    const folder = build.initialOptions?.absWorkingDir ?? process.cwd();
    return { contents: '', errors: fresh.map((problem) => toMessage(problem, folder)), watchFiles };
  });
}
