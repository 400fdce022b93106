// The plugin for esbuild, and so for tsup and `Bun.build`.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { showProblem, type BuildProblem } from '../problem.js';
import { SOURCE_FILE, Transformer, withMap } from '../transform.js';
import { isInstalled } from '../typescript/ledger.js';

/** What we use of esbuild's plugin API. Bun has all but the optional parts. */
interface Build {
  readonly esbuild?: object;
  readonly initialOptions?: { readonly absWorkingDir?: string };
  onStart?(callback: () => void): void;
  onDispose?(callback: () => void): void;
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (file: { path: string }) => object | undefined,
  ): void;
}

function toMessage({ file, line, column, lineText, message }: BuildProblem, folder: string): object {
  // esbuild counts columns in bytes.
  const bytes = Buffer.byteLength(lineText.slice(0, column));
  return { text: message, location: { file: relative(folder, file), line, column: bytes, lineText } };
}

export function setUpEsbuild(build: Build): void {
  const isBun = !build.esbuild;
  const transformer = new Transformer();
  /** Several files may tell of one problem. */
  const reported = new Set<string>();
  build.onStart?.(() => reported.clear());
  build.onDispose?.(() => transformer.close());
  build.onLoad({ filter: SOURCE_FILE, namespace: 'file' }, ({ path }) => {
    const result = isInstalled(path)
      ? undefined
      : transformer.transform(path, readFileSync(path, 'utf8'), { sameLines: isBun });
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
