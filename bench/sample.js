// Takes figures from fresh processes. Each is the least of its rounds, since noise only ever adds, and the programs
// take turns, so that all meet the same noise.
import { execFileSync } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { program, surroundings } from './project.js';

const PROBE = fileURLToPath(new URL('probe.js', import.meta.url));

/** Calls each taker once a round. Each gives named figures; the result gives, for one such name, the least by taker. */
export function inTurns(takers, rounds) {
  const taken = Object.entries(takers).map(([name, take]) => ({ name, take, all: [] }));
  for (let round = 0; round < rounds; round++) for (const { take, all } of taken) all.push(take());
  return (figure) =>
    Object.fromEntries(taken.map(({ name, all }) => [name, Math.min(...all.map((one) => one[figure]))]));
}

/** Runs a measure of probe.js on the programs of a set, 'line' or 'wide'. */
export async function sample(measure, set, names, rounds, size = '') {
  const takers = {};
  for (const name of names) {
    const flags = measure === 'long' ? ['--expose-gc'] : [];
    const words = [...flags, PROBE, measure, pathToFileURL(await program(`${set}/${name}`)).href, size];
    takers[name] = () => JSON.parse(execFileSync(process.execPath, words, surroundings));
  }
  return inTurns(takers, rounds);
}

/** A taker of the nanoseconds of a whole Node process, whose output must hold this text. */
export const wholeProcess = (words, expected) => () => {
  const start = process.hrtime.bigint();
  const output = execFileSync(process.execPath, words, surroundings);
  const time = Number(process.hrtime.bigint() - start);
  if (!output.includes(expected)) throw new Error(`node ${words.join(' ')} printed ${JSON.stringify(output)}`);
  return { time };
};
