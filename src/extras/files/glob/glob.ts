import { isWindows } from '../../../core/internal.js';
import type { ValueContext, ValueType } from '../../../index.js';
import { Refusal, textsOf, type Texts } from '../refusal.js';
import { fs, locate, meant, paths, portable, splitHome, withOwnSeparator } from '../system.js';
import { expandBraces } from './braces.js';
import { Search } from './walk.js';

/** The longest path that Linux takes. It also keeps nested groups from exhausting the stack. */
const MOST_CHARACTERS = 4096;

function matches(text: string, context: ValueContext | undefined, say: Texts): string[] {
  if (text.length > MOST_CHARACTERS) throw new Refusal(say.patternTooLong(MOST_CHARACTERS), 'limit');
  const search = new Search(context?.cwd ?? '.', say);
  // A drive is no part of the pattern, as in `C:*.txt` and `\\?\C:\x\*.js`.
  const root = isWindows() ? paths().parse(text).root : '';
  const { sep } = paths();
  const typed = text.slice(root.length).replaceAll(sep, '/');
  // `*.(js|ts)` is no pattern to bash. Many libraries read it as `*.@(js|ts)`, and so does this if nothing has that name.
  for (const reading of new Set([typed, typed.replace(/(?<![?*+@!\\])\((?=[^(|)]*\|)/g, '@(')])) {
    const patterns = expandBraces(reading, say);
    for (const pattern of patterns) search.add(root, pattern);
    if (!search.files.size && !root) {
      for (const inHome of patterns.map((pattern) => splitHome(pattern, context))) if (inHome) search.add(...inHome);
    }
    if (search.files.size) break;
  }
  return Array.from(search.files, (file) => portable(withOwnSeparator(file), context)).sort();
}

/** The pattern that gives the same files when it is typed. There is none if a config file's folder has a name like `[id]`. */
function patternFromCwd(text: string, context: ValueContext | undefined): string | undefined {
  if (!context?.hasOwnCwd || splitHome(text, context)) return text;
  return /[*?[{(\\]/.test(context.cwd.replaceAll(paths().sep, '/')) ? undefined : locate(text, context);
}

/**
 * A `type` that expands a pattern such as `src/*.{js,ts}` as bash does, and gives the field the sorted paths of the
 * matching files. A pattern that matches no file is refused. A field whose initialiser is an array takes several
 * patterns, and gets the files of all of them.
 *
 * - `@Option({ type: glob() }) include: string[] = []`: `--include '*.js' --include '*.ts'`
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
      const name = meant(text, context);
      const path = locate(name, context);
      const exists = fs().existsSync(path);
      // The shell may have expanded the pattern already, to a name such as `[id].ts` that must not be expanded again.
      if (exists && !fs().statSync(path).isDirectory()) return [portable(name, context)];
      const files = matches(text, context, say);
      if (!files.length) throw new Refusal(exists ? say.notAFile : say.noMatchingFile);
      const pattern = patternFromCwd(text, context);
      if (pattern) origins.set(files, { pattern, files: files.join('\0') });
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
