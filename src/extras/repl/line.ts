// One line: its words, and a call of the program with them.
import { Call, Surroundings, pluginCommand, splitLine, tableOf, type Input } from '../../core/internal.js';
import { UsageError } from '../../index.js';
import { swallower } from './standing.js';
import { tell, textsOf } from './texts.js';

/** What came of a line. */
export interface Outcome {
  readonly code: number;
  /** Absent if the line was refused before the parser saw it. */
  readonly call?: LineCall;
}

export class LineCall extends Call {
  /** Whether the parser accepted the line. */
  accepted = false;
  /** Whether the line asks to leave: it is `exit` or `quit`, and the program has no use for that word. */
  leaves = false;

  constructor(
    outer: Call,
    /** The words that the line is read after. */
    readonly standing: readonly string[],
    private readonly own: readonly string[],
    { signal, stdin }: { signal: AbortSignal; stdin: Input | undefined },
  ) {
    const { options, script } = outer.host;
    const create = outer.host.create;
    const host = new Surroundings([...standing, ...own], {
      ...options,
      create,
      from: 'user',
      exit: false,
      signal,
      stdin,
    });
    // The words are not the process's own, but the program's name still is.
    super(outer.Class, Object.defineProperty(host, 'script', { value: script }));
  }

  override async read(): Promise<void> {
    await super.read();
    this.accepted = true;
  }

  override report(): void {
    const [failure] = this.failures;
    const isStray =
      failure instanceof UsageError && /^(unknown-command|unexpected-argument)$/.test(this.strayCode(failure));
    this.leaves = isStray && /^(exit|quit)$/.test(this.own.join(' '));
    if (!this.leaves) super.report();
  }

  private strayCode({ problems }: UsageError): string {
    return problems.find(({ index }) => index === this.standing.length)?.code ?? '';
  }
}

/** The first operator of a shell that stands outside quotes. `rm a > log` must not remove `log`. */
function operatorIn(line: string): string | undefined {
  const unquoted = line.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"/g, '_');
  return /(?<!\S)\d?[<>|&;]+|;(?!\S)/.exec(unquoted)?.[0];
}

/** Runs a line. It never rejects: whatever goes wrong is printed. */
export async function runLine(
  outer: Call,
  standing: readonly string[],
  line: string,
  surroundings: { signal: AbortSignal; stdin: Input | undefined },
): Promise<Outcome> {
  const root = tableOf(outer.Class, outer.parse);
  const say = textsOf(root.messages);
  const refuse = (reason: string): Outcome => (tell(outer, 'error', reason), { code: 2 });
  let words: string[];
  try {
    words = splitLine(line, say);
  } catch (error) {
    return refuse((error as UsageError).message);
  }
  const operator = operatorIn(line);
  if (operator) return refuse(say.replOperator(operator));
  // A plugin's command stands apart from the root's options.
  const before = pluginCommand(root, words) ? [] : standing;
  const option = swallower(outer, before, words[0]!);
  if (option) return refuse(say.replSwallows(option));

  const call = new LineCall(outer, before, words, surroundings);
  const code = await call.run();
  return { code: call.leaves ? 0 : (code ?? 0), call };
}
