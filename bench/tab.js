// A Tab press in an example: the whole process that the shell starts, beside a Node process that does nothing.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withPlugin } from './compilers.js';
import { root } from './project.js';
import { inTurns, wholeProcess } from './sample.js';

/** The program, the line up to the cursor, and a candidate that must be offered. */
const EXAMPLE = { entry: 'examples/punch/main.ts', line: 'punch report --b', candidate: '--by' };

export async function tab({ folder, show }) {
  const { entry, line, candidate } = EXAMPLE;
  // One file, as a program is shipped.
  writeFileSync(join(folder, 'example.js'), await withPlugin(join(root, entry), { bundle: true, minify: true }));
  writeFileSync(join(folder, 'empty.js'), '');
  const takers = {
    example: wholeProcess(['example.js', '__complete', '--', 'fish', line], candidate),
    'empty Node': wholeProcess(['empty.js'], ''),
  };
  show(`A Tab press in ${entry}`, inTurns(takers, 41)('time'), 'ms', 1e6, 'empty Node');
}
