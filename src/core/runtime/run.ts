import type { CommandClass } from '../decorators/protocol.js';
import { Call } from './call.js';
import { ProcessHost } from './host.js';
import type { Argv, ParseOptions } from './options.js';
import { currentProcess } from './process.js';
import { endByInterrupt } from './signals.js';

/**
 * Parses a command line, and calls the `run(context)` method of the chosen command. Any `beforeRun()` methods are
 * called first, from the root command down, and any `afterRun()` methods last, from the chosen command up.
 *
 * Help and errors are printed, and do not reject the promise. `run` never calls `process.exit`. For the process's own
 * command line it sets `process.exitCode`.
 *
 * @param argv The words after the program's name, as an array or as one string that is split as a shell would. The
 * default is the process's own command line.
 * @returns The exit code: the number that `run()` returned, 2 for a bad command line, 1 for a failure, or else 0.
 * @example
 * await run(Cli);
 */
export async function run(Class: CommandClass, argv?: Argv, options?: ParseOptions): Promise<number> {
  const host = new ProcessHost(argv, options);
  const code = await new Call(Class, host).run();
  const process = currentProcess();
  if (typeof options?.exit === 'function') {
    options.exit(code ?? 0);
  } else if (host.setsExitCode && process && code !== undefined) {
    process.exitCode = code;
    if (host.wasInterrupted) endByInterrupt(process);
  }
  return code ?? 0;
}
