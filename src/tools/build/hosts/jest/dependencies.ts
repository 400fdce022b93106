// `jest --watch` runs the tests that depend on a changed file, and reads those dependencies from the text of each source.
import { sourceFor } from '../../loader/sources.js';

/**
 * Finds the files that a module depends on. You do not call this function: jest does, if its config has
 * `dependencyExtractor: 'argclass/jest'`. `jest --watch` and `--onlyChanged` then also follow `import type`, and an
 * import of `./x.js` that means `./x.ts`.
 */
export function extract(code: string, path: string, defaultExtract: (code: string) => Iterable<string>): Set<string> {
  const specifiers = [...defaultExtract(code.replace(/\b(import|export)\s+type\b/g, '$1 '))];
  return new Set(specifiers.map((specifier) => sourceFor(specifier, path) ?? specifier));
}
