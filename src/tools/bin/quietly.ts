// Loading a module runs it. This keeps it from acting on our command line, and its prints out of our output.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Output } from '../../core/internal.js';
import { invoke } from '../../extras/testing/index.js';

/** Does work that loads the module `shown`. What that writes to stdout is dropped, and its stderr is passed on. */
export async function quietly<T>(shown: string, stderr: Output, work: () => Promise<T>): Promise<T> {
  let outcome: Promise<T> | undefined;
  class Loading {
    async run(): Promise<void> {
      const pending = work();
      await Promise.allSettled([pending]);
      // A `run(Class)` that the module did not await prints a moment later.
      await nextTurn();
      outcome = pending;
    }
  }
  // A module that ends with `run(Class)` would take our words for its own, and do its work on them.
  const { argv } = process;
  process.argv = [...argv.slice(0, 2), '--help'];
  try {
    stderr.write((await invoke(Loading)).stderr);
  } finally {
    process.argv = argv;
  }
  if (outcome) return outcome;
  throw new Error(
    `'${shown}' ends the process when it is loaded. Export the class from a module that does not call parseInto() or process.exit().`,
  );
}
