// Each large input at n and at 10n, and past its limit, under a heap of 512 MB. Every figure is from a fresh process.
import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { CASES } from './growth-cases.js';

/** What ten times the input may cost. */
const MOST_GROWTH = 15;
const TRIES = 3;

function measure(folder, name, size) {
  const args = ['--max-old-space-size=512', 'growth-probe.js', name, size];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 120_000,
  });
  if (status !== 0) throw new Error(`at ${size}: ${/.*(?:ERROR|Error)\b.*/.exec(stderr)?.[0] ?? 'no answer in time'}`);
  return Number(stdout);
}

/** A case that fails or grows too fast sets the exit code. `GROWTH=word` keeps to the cases with that in their name. */
export function growth({ folder, show }) {
  for (const file of ['growth-cases.js', 'growth-probe.js'])
    copyFileSync(new URL(file, import.meta.url), join(folder, file));
  for (const [name, { n, past }] of Object.entries(CASES)) {
    if (!name.includes(process.env.GROWTH ?? '')) continue;
    try {
      const figures = { n: Infinity, '10n': Infinity };
      // Noise only ever adds time, so a case that seems to grow too fast gets further tries.
      for (let tries = 0; tries < TRIES && !(figures['10n'] / figures.n <= MOST_GROWTH); tries++) {
        figures.n = Math.min(figures.n, measure(folder, name, n));
        figures['10n'] = Math.min(figures['10n'], measure(folder, name, 10 * n));
      }
      if (past) figures['refusal past the limit'] = measure(folder, name, past);
      show(`Growth: ${name}, n = ${n}`, figures, 'ms', 1000, 'n');
      if (figures['10n'] > MOST_GROWTH * figures.n) throw new Error(`grows more than ${MOST_GROWTH} times`);
    } catch (error) {
      console.error(`\nFAILED ${name}: ${error.message}`);
      process.exitCode = 1;
    }
  }
}
