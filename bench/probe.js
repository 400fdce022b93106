// Takes one measurement in a process of its own, and prints it as JSON: node probe.js <measure> <program> [size]
// It imports nothing but the line before the clock starts, and checks every result before it reports.
import { EXPECTED, LINE } from './line.js';

const [measure, program, size] = process.argv.slice(2);
const now = () => Number(process.hrtime.bigint());

function check(actual, expected) {
  for (const [field, value] of Object.entries(expected)) {
    if (JSON.stringify(actual[field]) !== JSON.stringify(value)) throw new Error(`${program} has ${field} wrong`);
  }
}

const measures = {
  /** Nanoseconds per parse, in the best of many short batches. */
  async warm() {
    const { parse, normalise } = await import(program);
    const first = parse(LINE);
    const waits = first instanceof Promise;
    check(normalise(await first), EXPECTED);
    let best = Infinity;
    let result;
    for (let count = 10, end = now() + 7e8; now() < end;) {
      const start = now();
      if (waits) for (let done = 0; done < count; done++) result = await parse(LINE);
      else for (let done = 0; done < count; done++) result = parse(LINE);
      const spent = now() - start;
      best = Math.min(best, spent / count);
      if (spent < 5e6) count *= 2;
    }
    check(normalise(result), EXPECTED);
    return { time: best };
  },

  /** Nanoseconds to import the parser, define the program and parse once. */
  async cold(words = LINE, expected = EXPECTED) {
    const start = now();
    const { parse, normalise } = await import(program);
    const defined = now();
    const result = await parse(words);
    const end = now();
    check(normalise(result), expected);
    return { time: end - start, parsing: end - defined };
  },

  wide: () => measures.cold(['command250', '--option7', 'x'], { command: 'command250', option7: 'x' }),

  /** One parse of many words, half of them arguments and half a repeated option, and the process's peak memory. */
  async long() {
    const { parse, normalise } = await import(program);
    const words = Array.from({ length: Number(size) }, (_, at) => (at % 4 === 0 ? '-I' : `word${at}`));
    // Making the words leaves work for the collector, which is not the parser's to pay for.
    globalThis.gc();
    const start = now();
    const result = parse(words);
    const time = now() - start;
    const memory = process.resourceUsage().maxRSS * 1024;
    check(normalise(result), {
      include: words.filter((_, at) => at % 4 === 1),
      files: words.filter((_, at) => at % 4 > 1),
    });
    return { time, memory };
  },
};

console.log(JSON.stringify(await measures[measure]()));
