/** Settings for `fc.assert`: seeded and quick, unless `npm run fuzz` asks for long runs with a fresh seed. */
export function runs(quick = 300) {
  const long = Number(process.env['FUZZ_RUNS']);
  return long ? { numRuns: long, interruptAfterTimeLimit: 30_000 } : { numRuns: quick, seed: 20_261_220 };
}
