// Starts a parse, and turns what came of it into a result, an error, or output.
import { tableOf } from '../compiler/compile.js';
import type { CommandClass } from '../decorators/protocol.js';
import { CommandError, HelpRequested, UsageError } from '../errors/errors.js';
import { Parse, type Purpose } from '../parser/parse.js';
import { pipeline } from '../parser/pipeline.js';
import { usageError } from '../usage/diagnostics.js';
import { helpText, withNewline } from '../usage/help.js';
import { paint, tidy } from '../usage/style.js';
import { splitLine } from '../values/split-words.js';
import type { Surroundings } from './host.js';

/** Throws the parse's request or problems, if it has any. */
function conclude(parse: Parse, host: Surroundings): Parse {
  const { request, warnings, findings } = parse;
  if (!request && !warnings && !findings.length) return parse;
  const printed = parse.purpose === 'run' || host.exits;
  if (request) {
    const { kind, table, text } = request;
    if (kind === 'version') throw new HelpRequested(kind, withNewline(table.settings.version!));
    throw new HelpRequested(kind, text ?? helpText(table, parse.programOf(table), host.screen('stdout', printed)));
  }
  if (findings.length) throw usageError(parse, host.screen('stderr', printed));
  if (warnings && printed) {
    const screen = host.screen('stderr', true);
    for (const warning of warnings) {
      host.print('stderr', `${paint(screen, 'warning', parse.messages.warning)} ${tidy(screen, warning)}\n`);
    }
  }
  return parse;
}

/** Parses. The result is a promise only if the purpose allows it and some step had to wait. */
export function parseWords(Class: CommandClass, host: Surroundings, purpose: Purpose): Parse | Promise<Parse> {
  const { argv, own, options } = host;
  const parse = new Parse(typeof argv === 'string' ? [] : argv, host, purpose);
  if (typeof argv === 'string') {
    parse.words = splitLine(argv, tableOf(Class, parse).messages).slice(!own && options?.from === 'node' ? 2 : 0);
  }
  const waiting = pipeline(parse, Class);
  return waiting ? waiting.then(() => conclude(parse, host)) : conclude(parse, host);
}

/** Prints one of argclass's own errors as a program should, and gives its exit code. Any other gives `undefined`. */
export function printOutcome(
  error: unknown,
  host: Surroundings,
  mask = (text: string): string => text,
): number | undefined {
  if (error instanceof HelpRequested) {
    host.print('stdout', error.text);
    return 0;
  }
  if (error instanceof UsageError) host.print('stderr', error.text);
  else if (!(error instanceof CommandError)) return undefined;
  else if (error.message) host.print('stderr', withNewline(tidy(host.screen('stderr', true), mask(error.message))));
  return soundExitCode(error.exitCode);
}

/** The system keeps the low eight bits alone, so 256 would read as success. */
export function soundExitCode(code: number): number {
  return Number.isInteger(code) && code >= 0 && code < 256 ? code : 1;
}
