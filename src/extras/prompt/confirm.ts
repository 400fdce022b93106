// `confirm()` uses the public API alone, and asks with Node's readline, so a program needs no other package for it.
import { CommandError, UsageError, type AroundRunContext, type Context, type Plugin } from '../../index.js';
import { promptEnglish } from './messages.js';
import { INTERRUPTED, findStreams, type TerminalStreams } from './streams.js';

/** The settings of `confirm()`. */
export interface ConfirmSettings {
  /** Return `true` to skip the question for a run that does no harm: `(context) => context.parent(App).dryRun`. */
  unless?: (context: Context) => boolean | Promise<boolean>;
}

/** The root instances of the lines that have had their yes. A subcommand that has the plugin too does not ask again. */
const confirmed = new WeakSet<object>();

/** Reads one line. It is empty if the input ends, as with Ctrl-D. Ctrl-C is a `CommandError`. */
function askLine(question: string, { input, output }: TerminalStreams): Promise<string> {
  const reader = process.getBuiltinModule('node:readline').createInterface({ input, output, terminal: true });
  return new Promise((resolve, reject) => {
    let answer: string | undefined;
    reader.on('close', () => {
      // Only Enter moves the cursor off the question.
      if (answer === undefined) output.write('\n');
      // Node stops reading a paused stdin a moment later, even if the command has begun to read it by then.
      setImmediate(resolve, answer ?? '');
    });
    reader.on('SIGINT', () => {
      reject(new CommandError('', { exitCode: INTERRUPTED }));
      reader.close();
    });
    reader.question(question, (line) => {
      answer = line;
      reader.close();
    });
  });
}

/** `y`, `Y` and `yes` agree. Enter alone does not, nor does a start that the two words share in some language. */
function agrees(answer: string, yes: string, no: string): boolean {
  const typed = answer.trim().toLowerCase();
  const starts = (word: string): boolean => word.toLowerCase().startsWith(typed);
  return typed === yes.toLowerCase() || (starts(yes) && !starts(no));
}

/** Returns if the user agrees, and throws otherwise. */
async function ask(context: AroundRunContext): Promise<void> {
  const say = { ...promptEnglish, ...context.messages };
  const command = [context.program, ...context.path].join(' ');
  const streams = context.json ? undefined : findStreams(context.stdin, [context.stderr, context.stdout]);
  if (!streams) {
    const message = say.cannotConfirm(command, '--yes');
    throw new UsageError([{ code: 'missing-option', message }], `${say.error} ${message}\n`);
  }
  const answer = await askLine(`${say.confirmQuestion(command)} [${say.yes}/${say.no}] `, streams);
  if (!agrees(answer, say.yes, say.no)) throw new CommandError(say.notConfirmed);
}

/**
 * A plugin that asks "Go on?" before running a command whose `effect` is `'destructive'`. Any answer but yes exits with
 * 1. The plugin adds `-y, --yes` to skip the question.
 *
 * With no terminal, or under `--json`, the command is refused with exit code 2 unless `--yes` is given. A tool of
 * `mcp()` is never asked about, since the MCP client asks its own user.
 *
 * - `@Command({ plugins: [confirm()] })`
 */
export function confirm({ unless }: ConfirmSettings = {}): Plugin {
  return {
    name: 'confirm',
    options: { yes: { flag: true, short: 'y', description: (messages) => messages.yesFlag ?? promptEnglish.yesFlag } },
    async aroundRun(context, next) {
      const mayAsk = context.effect === 'destructive' && !context.inTool && !confirmed.has(context.value);
      if (mayAsk && !context.flag('yes') && !(await unless?.(context))) {
        await ask(context);
        confirmed.add(context.value);
      }
      return next();
    },
  };
}
