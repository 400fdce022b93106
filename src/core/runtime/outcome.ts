// Starts a parse, and turns what came of it into a result, an error, or output.
import { needsCreate } from '../compiler/instances.js';
import type { Table } from '../compiler/table.js';
import { CommandError, HelpRequested, UsageError } from '../errors/errors.js';
import { isError } from '../errors/text.js';
import { listExternalCommands, usesExternalCommands } from '../parser/external-commands.js';
import type { Parse } from '../parser/parse.js';
import { pipeline } from '../parser/pipeline.js';
import { tellOfOneDash } from '../parser/problems/one-dash.js';
import { warnOfPastedText } from '../parser/problems/pasted.js';
import { redact } from '../parser/problems/redact.js';
import { tellOfShellDamage } from '../parser/problems/shell-damage.js';
import { usageError } from '../usage/diagnostics.js';
import { helpText, withNewline } from '../usage/help.js';
import { paint, tidy } from '../usage/style.js';
import { isWindows } from '../values/platform.js';
import type { ProcessHost } from './host.js';
import { currentProcess } from './process.js';
import { existsIn } from './windows.js';

function printWarnings(parse: Parse, host: ProcessHost, warnings: Set<string>): void {
  const screen = { ...host.screen('stderr', true), theme: parse.frames.at(-1)?.table.theme };
  for (const warning of warnings) {
    const text = tidy(screen, redact(parse, warning));
    host.print('stderr', `${paint(screen, 'warning', parse.messages.warning)} ${text}\n`);
  }
}

function answerTo(parse: Parse, host: ProcessHost, printed: boolean): HelpRequested {
  const { kind, table, text, brief, defaultCommands } = parse.request!;
  if (kind === 'version') return new HelpRequested(kind, withNewline(table.settings.version!));
  if (text !== undefined) return new HelpRequested(kind, text);
  const external = usesExternalCommands(parse, table) ? listExternalCommands(parse, table) : [];
  const screen = host.screen('stdout', printed);
  return new HelpRequested(kind, helpText(table, parse.programOf(table), screen, { brief, external, defaultCommands }));
}

/** Prints the parse's warnings, which may explain what follows. Then throws its request or problems, if it has any. */
export function conclude(parse: Parse, host: ProcessHost): Parse {
  const { request, problems } = parse;
  // The words are those of an external command, which may make of them what it likes.
  if (parse.runExternal) return parse;
  const printed = parse.purpose === 'run' || host.actsAsProgram;
  if (printed && !request && !problems.length) warnOfPastedText(parse);
  if (!request && (printed || problems.length)) {
    tellOfOneDash(parse);
    if (host.mayHaveWindowsShell) tellOfShellDamage(parse, (name) => existsIn(host.cwd, name));
  }
  if (printed && parse.warnings) printWarnings(parse, host, parse.warnings);
  if (request) throw answerTo(parse, host, printed);
  if (problems.length) throw usageError(parse, host.screen('stderr', printed));
  return parse;
}

/** Parses `parse.words`. The result is a promise only if the purpose allows it and some step had to wait. */
export function parseWords(root: Table, parse: Parse, host: ProcessHost): Parse | Promise<Parse> {
  host.parse = parse;
  const waiting = pipeline(parse, root);
  return waiting ? waiting.then(() => conclude(parse, host)) : conclude(parse, host);
}

/** Whether an error is one that a program prints as it is, with no stack. */
export function isExpectedError(error: unknown): error is HelpRequested | UsageError | CommandError {
  return error instanceof HelpRequested || error instanceof UsageError || error instanceof CommandError;
}

/** An error with its stack, its cause and the errors that it holds. Each is told once, so a circle ends. */
function describe(thrown: unknown, seen = new Set<unknown>()): string {
  if (!isError(thrown)) {
    return currentProcess()?.getBuiltinModule?.('node:util').format('%s', thrown) ?? String(thrown);
  }
  if (seen.has(thrown) || seen.size > 1000) return String(thrown);
  seen.add(thrown);
  const { stack, message, cause } = thrown;
  const inner = thrown instanceof AggregateError ? (thrown.errors as unknown[]) : [];
  const parts = inner.map((error, at) => `\n[${at + 1}] ${describe(error, seen)}`);
  return (stack ?? message) + parts.join('') + (cause ? `\n[cause] ${describe(cause, seen)}` : '');
}

/** A constructor that got no arguments leaves `undefined` behind, and the error comes later. */
function cureFor(error: unknown, parse: Parse | undefined): string {
  const frames = error instanceof TypeError && parse && !parse.create ? parse.frames : [];
  const cure = frames.map(({ table }) => needsCreate(table.Class)).findLast(Boolean);
  return cure ? `\n${cure}` : '';
}

/** Prints help to stdout, or anything else that was thrown to stderr, with no secret in it. */
export function printOutcome(error: unknown, host: ProcessHost, parse = host.parse): void {
  const mask = (text: string): string => (parse ? redact(parse, text) : text);
  const isHelp = error instanceof HelpRequested;
  if (isHelp || error instanceof UsageError) {
    // The parse's own are masked already. Any other comes from the program, as from a second parse within `run()`.
    const isFromParse = !!parse?.request || !!parse?.problems.length;
    return host.print(isHelp ? 'stdout' : 'stderr', isFromParse ? error.text : mask(error.text));
  }
  const expected = error instanceof CommandError;
  const text = expected ? error.message : describe(error) + cureFor(error, parse);
  if (text) host.print('stderr', withNewline(tidy(host.screen('stderr', expected), mask(text))));
}

export function exitCodeOf(error: unknown): number {
  if (error instanceof HelpRequested) return 0;
  return error instanceof UsageError || error instanceof CommandError ? validExitCode(error.exitCode) : 1;
}

/** A system keeps the low 8 bits alone, so 256 would read as success. Windows keeps 32, and installers use 3010. */
export function validExitCode(code: number): number {
  const limit = isWindows() ? 2 ** 32 : 256;
  return Number.isInteger(code) && code >= 0 && code < limit ? code : 1;
}
