// A Tab press in an example: the whole process that the shell starts, beside a Node process that does nothing.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withPlugin } from './compilers.js';
import { root } from './project.js';
import { inTurns, wholeProcess } from './sample.js';

/** The program, the line up to the cursor, and a candidate that must be offered. */
const EXAMPLE = { entry: 'examples/punch/main.ts', line: 'punch report --b', candidate: '--by' };

/** What each bundle leaves out. Only the command `mcp` loads the SDK, but V8 reads all of a file that holds it. */
const BUNDLES = { 'all in one file': [], 'less the MCP SDK': ['@modelcontextprotocol/*'] };

export async function tab({ folder, show }) {
  const { entry, line, candidate } = EXAMPLE;
  writeFileSync(join(folder, 'empty.js'), '');
  const takers = { 'empty Node': wholeProcess(['empty.js'], '') };
  for (const [name, external] of Object.entries(BUNDLES)) {
    writeFileSync(
      join(folder, `${name}.js`),
      await withPlugin(join(root, entry), { bundle: true, minify: true, external }),
    );
    takers[name] = wholeProcess([`${name}.js`, '__complete', '--', 'fish', line], candidate);
  }
  show(`A Tab press in ${entry}`, inTurns(takers, 41)('time'), 'ms', 1e6, 'empty Node');
}
