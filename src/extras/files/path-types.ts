// Types that check a path and give it back as it was typed, but for a `~/` that stands for the home folder, and for a
// path that starts from a config file's folder. None of them opens, creates or changes anything.
import { isWindows } from '../../core/internal.js';
import type { ValueContext, ValueType } from '../../index.js';
import { Refusal, refusalFor, textsOf, type Texts } from './refusal.js';
import { expandHome, from, fs, locate, paths, portable } from './system.js';

function checkInput(path: string, say: Texts): void {
  if (fs().statSync(path).isDirectory()) throw new Refusal(say.notAFile);
  fs().accessSync(path, fs().constants.R_OK);
}

/** A colon is left out: `a.txt:notes` names a stream of that file. */
const NOT_IN_WINDOWS_NAMES = /[<>"|?*]/;

function checkOutput(path: string, say: Texts): void {
  const forbidden = isWindows() && NOT_IN_WINDOWS_NAMES.exec(paths().basename(path))?.[0];
  if (forbidden) throw new Refusal(say.notInFileName(forbidden));
  const { W_OK, X_OK } = fs().constants;
  const existing = fs().statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || path.endsWith('/') || path.endsWith(paths().sep)) throw new Refusal(say.notAFile);
  if (existing) return fs().accessSync(path, W_OK);
  const folder = paths().dirname(path);
  // Writing to a link that leads nowhere creates its target.
  if (fs().lstatSync(path, { throwIfNoEntry: false })) return checkOutput(from(folder, fs().readlinkSync(path)), say);
  if (!fs().statSync(folder).isDirectory()) throw new Refusal(say.noParentFolder);
  fs().accessSync(folder, W_OK | X_OK);
}

function checkFolder(path: string, say: Texts): void {
  if (!fs().statSync(path).isDirectory()) throw new Refusal(say.notAFolder);
}

function pathType(
  name: string,
  check: (path: string, say: Texts) => void,
  absent: (say: Texts) => string,
): ValueType<string> {
  const isFile = check !== checkFolder;
  return {
    name,
    valueName: isFile ? 'file' : 'dir',
    complete: isFile ? 'files' : 'directories',
    parse(text: string, context?: ValueContext): string {
      const say = textsOf(context);
      if (!text) throw new Refusal(say.emptyPath);
      if (isFile && text === '-') return text;
      const checked = (path: string, other?: string): string => {
        try {
          check(locate(path, context), say);
          return path;
        } catch (error) {
          const refusal = refusalFor(error, say, absent(say));
          if (other && refusal.kind === 'absent') return checked(other);
          throw refusal;
        }
      };
      return checked(portable(text, context), expandHome(text, context));
    },
    format: String,
  };
}

/**
 * A `type` that checks that a file can be read, and gives the field the path as it was typed. The file is not opened.
 * `-` is accepted too, and your program should then read standard input.
 *
 * - `@Argument({ type: inputFile() }) source!: string`
 */
export function inputFile(): ValueType<string> {
  return pathType('input-file', checkInput, (say) => say.noSuchFile);
}

/**
 * A `type` that checks that a file can be written or created, and gives the field the path as it was typed. The check
 * never creates or changes the file. `-` is accepted too, and your program should then write to standard output.
 *
 * - `@Option({ short: 'o', type: outputFile() }) output = '-'`
 */
export function outputFile(): ValueType<string> {
  return pathType('output-file', checkOutput, (say) => say.noParentFolder);
}

/**
 * A `type` that checks that a folder exists, and gives the field the path as it was typed.
 *
 * - `@Option({ type: directory() }) root = '.'`
 */
export function directory(): ValueType<string> {
  return pathType('directory', checkFolder, (say) => say.noSuchFolder);
}
