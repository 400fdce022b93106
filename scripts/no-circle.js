// An ESLint rule against import circles. import-x/no-cycle lets a circle pass if one of its imports is of types alone.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The sources that a file names in any kind of import or export, with the place of each name. */
function importsOf(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName).replace(/\.js$/, '.ts'), pos }));
}

const known = new Map();

function targetsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (known.get(file)?.text !== text) known.set(file, { text, imports: importsOf(file, text) });
  return known.get(file).imports.map(({ target }) => target);
}

/** The files on some way of imports from one file to another, both included. */
function way(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of targetsOf(from)) {
    const rest = way(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noCircle = {
  meta: { type: 'problem', messages: { circle: 'This import leads back here: {{files}}' } },
  create: ({ cwd, filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { target, pos } of importsOf(filename, sourceCode.text)) {
        const files = way(target, filename, seen)?.map((file) => relative(cwd, file));
        if (files)
          report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'circle', data: { files: files.join(' -> ') } });
      }
    },
  }),
};
