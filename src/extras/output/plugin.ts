import { CommandError, UsageError, type AroundRunContext, type Plugin } from '../../index.js';
import { FORMATS, print, textsOf } from './print.js';

/** The root instances of the runs under way. If a command and its subcommand both have the plugin, the outer one prints. */
const printing = new WeakSet<object>();

/** The failure decides the exit code, so trouble with its data is only told of. */
function printResultOf(failure: CommandError, context: AroundRunContext): void {
  const mask = (text: string): string => context.redact(text);
  try {
    print(failure.result, context, mask);
  } catch (error) {
    context.stderr.write(mask(error instanceof UsageError ? error.text : `${(error as Error).message}\n`));
  }
}

async function aroundRun(context: AroundRunContext, next: () => Promise<unknown>): Promise<unknown> {
  if (context.json || context.inTool || printing.has(context.value)) return next();
  let result: unknown;
  printing.add(context.value);
  try {
    result = await next();
  } catch (failure) {
    if (failure instanceof CommandError) printResultOf(failure, context);
    throw failure;
  } finally {
    printing.delete(context.value);
  }
  // A number is the exit code.
  if (typeof result !== 'number') print(result, context);
  return result;
}

/**
 * A plugin that prints what `run()` returns: a list of objects as a table, one object as lines of name and value, and a
 * string as it is. The `result` of a `CommandError` is printed too. Nothing is printed under `--json` or in a tool of
 * `mcp()`.
 *
 * The plugin adds the options `--columns name,size` and `--format table|tsv|csv`. The default format is `table` on a
 * terminal, and otherwise `tsv`, which has no header.
 *
 * - `@Command({ plugins: [tableOutput()] })`
 */
export function tableOutput(): Plugin {
  return {
    name: 'tableOutput',
    options: {
      format: { choices: FORMATS, description: (messages) => textsOf(messages).formatOption },
      // No variable, since the columns of one command are unknown to the next.
      columns: { valueName: 'names', env: false, description: (messages) => textsOf(messages).columnsOption },
    },
    aroundRun,
  };
}
