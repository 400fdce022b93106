import { globSync } from 'tinyglobby';
import type { ValueContext, ValueType } from '../../index.js';
import { Refusal, textsOf } from './refusal.js';
import { fs, locate, paths } from './system.js';

function matches(pattern: string, cwd: string | undefined): string[] {
  const options = { cwd, absolute: paths().isAbsolute(pattern), expandDirectories: false };
  try {
    return globSync(pattern.replaceAll(paths().sep, '/'), options).sort();
  } catch {
    // The library throws at a pattern that it cannot compile, and such a pattern matches nothing.
    return [];
  }
}

/**
 * The files that a pattern such as `src/*.{js,ts}` matches, sorted. A pattern that matches none is refused.
 * A field that starts as a list takes several patterns, and holds the files of all of them.
 *
 * - `@Option({ type: glob() }) include: string[] = []`
 */
export function glob(): ValueType<string[]> {
  // No one word lists several files, so a result is written back as the pattern that it came from.
  const origins = new WeakMap<string[], { pattern: string; files: string }>();
  return {
    name: 'glob',
    valueName: 'pattern',
    complete: 'files',
    parse(text: string, context?: ValueContext): string[] {
      const say = textsOf(context);
      if (!text) throw new Refusal(say.emptyPath);
      const path = locate(text, context);
      const exists = fs().existsSync(path);
      // The shell may have expanded the pattern already, to a name such as `[id].ts` that must not be expanded again.
      if (exists && !fs().statSync(path).isDirectory()) return [text];
      const files = matches(text, context?.cwd);
      if (!files.length) throw new Refusal(exists ? say.notAFile : say.noMatchingFile);
      origins.set(files, { pattern: text, files: files.join('\0') });
      return files;
    },
    format(value: string[]): string {
      // A field that joins several patterns hands over its files one at a time.
      const files = [value].flat();
      if (files.length === 1) return files[0]!;
      const origin = origins.get(value);
      if (origin?.files !== files.join('\0')) throw new Error('its files are not the result of one pattern');
      return origin.pattern;
    },
  };
}
