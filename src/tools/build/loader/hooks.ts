// Node's module hooks. None waits, so the same two serve `module.registerHooks` and `module.register`.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { showProblem } from '../problem.js';
import { Transformer, withMap } from '../transform.js';
import { Ledger, isInstalled } from '../typescript/ledger.js';
import { packageOf } from '../typescript/paths.js';
import { mayHaveDecorators } from '../typescript/sniff.js';
import { recall, store } from './cache.js';
import { TYPESCRIPT, sourceFor } from './sources.js';

// This module is also what Bun starts Node with.
export { serve } from '../hosts/remote.js';

type Next<Context> = (target: string, context: Context) => unknown;

const transformer = new Transformer();

export function resolve<Context extends { parentURL?: string; conditions?: Iterable<string> }>(
  specifier: string,
  context: Context,
  next: Next<Context>,
): unknown {
  const source = sourceFor(specifier, context.parentURL);
  if (!source) return next(specifier, context);
  return next([...(context.conditions ?? [])].includes('require') ? fileURLToPath(source) : source.href, context);
}

/** As Node tells the two apart, but that `import` in a package of `"type": "commonjs"` is an ES module too. */
function formatOf(file: string, text: string): 'module' | 'commonjs' {
  if (/\.c[jt]s$/.test(file)) return 'commonjs';
  if (/\.m[jt]s$/.test(file) || packageOf(file).type === 'module') return 'module';
  const hasModuleSyntax =
    /^\s*(?:import\s*(?:[{*'"]|(?!type\b)[\w$]+\s*(?:,|from\b))|export\b(?!\s*=)|await\b)|\bimport\.meta\b/m;
  return hasModuleSyntax.test(text) ? 'module' : 'commonjs';
}

/** The code for Node, or `''` if the file needs no change. */
function compile(file: string, text: string, format: 'module' | 'commonjs'): string {
  const input = format + text;
  const known = recall(file, input);
  if (known !== undefined) return known;
  // A new argclass may compile otherwise.
  const own = new Ledger();
  own.note('file', fileURLToPath(import.meta.url));
  const { output, problems, read } = transformer.transform(file, text, { module: format })!;
  if (problems.length) {
    const message = problems.map(showProblem).join('\n');
    // Its own stack would show only the loader's code.
    throw Object.assign(new Error(message), { stack: `Error: ${message}\n    at ${file}:${problems[0]!.line}` });
  }
  const code = output ? withMap(output) : '';
  store(file, input, [...own.entries(), ...read], code);
  return code;
}

export function load<Context>(url: string, context: Context, next: Next<Context>): unknown {
  const file = url.startsWith('file:') ? fileURLToPath(url) : '';
  const isTypeScript = TYPESCRIPT.test(file);
  if (!isTypeScript && (!/\.[cm]?js$/.test(file) || isInstalled(file))) return next(url, context);
  const text = readFileSync(file, 'utf8');
  if (!isTypeScript && !mayHaveDecorators(text)) return next(url, context);
  const format = formatOf(file, text);
  const source = compile(file, text, format);
  return source ? { format, source, shortCircuit: true } : next(url, context);
}
