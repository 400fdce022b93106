// Every sequence of up to three awkward words, against several definitions in each dialect.
import {
  Argument,
  Chain,
  Command,
  Flag,
  HelpRequested,
  Option,
  Rest,
  Subcommand,
  UsageError,
  parseDetailed,
  type CommandSettings,
} from 'argclass';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const WORDS = [
  '',
  '-',
  '--',
  '---',
  '=',
  '-=',
  '--=',
  '-5',
  '-a',
  '-n',
  '-an',
  '-ax',
  '-n=',
  '-nx',
  '-h',
  '--name',
  '--name=',
  '--no',
  '-name',
  'name=x',
  'all',
  'sub',
  'help',
  '__proto__',
  '+é😀',
  '--Z',
];

function* sequences(length: number): Generator<string[]> {
  yield [];
  if (length) for (const first of WORDS) for (const others of sequences(length - 1)) yield [first, ...others];
}

class Named {
  @Flag({ short: 'a', global: true }) all = false;
  @Option({ short: 'n' }) name?: string;
}
class Leaf {
  @Option({ short: 'n', nargs: '*', type: String }) name?: string[];
  @Argument({ nargs: '?', type: Number }) size?: number;
}
class WithArguments extends Named {
  @Argument('*') first!: string[];
  @Argument last!: string;
}
class WithRest extends Named {
  @Option({ short: 'x', nargs: '?', dashValues: true }) note?: string | true;
  @Rest rest!: string[];
}
class WithCommands extends Named {
  @Subcommand(Leaf, { default: true }) sub?: Leaf;
}
class WithChain extends Named {
  @Chain({ sub: Leaf, '-5': Leaf }) steps!: Leaf[];
}

@Command({ bareCluster: true })
class WithOldForms extends Named {
  @Option({ short: 'l', digits: true, negatable: '--no', deprecatedAliases: ['-x'] }) lines?: string | false;
  @Argument('*') words!: string[];
}

const DIALECTS: CommandSettings<never>[] = [
  {},
  { style: 'single-dash', cluster: 'any' },
  { style: 'words', abbreviate: true },
  { style: 'posix', cluster: 'flags' },
  { abbreviate: true, ignoreCase: true, optionsFirst: true, assign: ':', cluster: 'none' },
];

/** The positions of the words that no event accounts for. */
function unaccounted(line: readonly string[], events: ReturnType<typeof parseDetailed>['events']) {
  const left = new Set(line.keys());
  for (const { kind, values, index } of events) {
    left.delete(index);
    if (kind !== 'option') continue;
    // The values follow the name's word, but for a first one that is a part of it.
    // In a bare cluster, they follow those of the letters before.
    let from = index + 1;
    while (from < line.length && !left.has(from)) from++;
    const apart = values.every((value, at) => line[from + at] === value) ? values : values.slice(1);
    apart.forEach((value, at) => line[from + at] === value && left.delete(from + at));
  }
  return [...left];
}

// Most of these lines are errors, and capturing their stacks would take most of the time.
const { stackTraceLimit } = Error;
beforeAll(() => void (Error.stackTraceLimit = 0));
afterAll(() => void (Error.stackTraceLimit = stackTraceLimit));

describe.each(DIALECTS)('in the dialect %j', (settings) => {
  const bases = [WithArguments, WithRest, WithCommands, WithChain];
  test.each(settings.style ? bases : [...bases, WithOldForms])('$name gives a result, a UsageError or help', (Base) => {
    @Command(settings)
    class Cli extends Base {}
    const seen = new Set<string>();
    for (const sequence of sequences(3)) {
      // Modules are strict, so any write to a frozen array would throw.
      const line = Object.freeze(sequence);
      try {
        const { value, events } = parseDetailed(Cli, line, { env: {} });
        const lost = unaccounted(line, events);
        // A plain word must also have reached a field.
        const held = JSON.stringify(value);
        const dropped = events.filter(
          ({ kind, field, values }) =>
            (kind === 'argument' || kind === 'unknown') &&
            (!field || !held.includes(field === 'size' ? values[0] : JSON.stringify(values[0]))),
        );
        if (lost.length || dropped.length) expect({ line, lost, dropped }).toEqual({ line, lost: [], dropped: [] });
        seen.add('result');
      } catch (error) {
        if (error instanceof HelpRequested) seen.add('help');
        else if (!(error instanceof UsageError)) throw new Error(JSON.stringify(line), { cause: error });
        else if (error.problems.length && error.problems.every(({ index }) => index === undefined || index in line))
          seen.add('problems');
        else expect.fail(`bad problems for ${JSON.stringify(line)}`);
      }
    }
    expect([...seen].sort()).toEqual(['help', 'problems', 'result']);
  });
});
