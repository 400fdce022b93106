import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** `lacks` has noted in this file each program that a test needs and did not find. */
function tellOfSkipped(notes: string) {
  if (!existsSync(notes)) return;
  const missing = [...new Set(readFileSync(notes, 'utf8').trim().split('\n'))].sort().join(', ');
  console.log(`Skipped the tests that need: ${missing}. \`npm run tools\` installs pwsh and nu, and .ci/run the rest.`);
}

/** Makes the folder that holds the run's temporary folders, and removes it at the end. */
export function setup() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'argclass-')));
  process.env['TEST_SCRATCH'] = scratch;
  return () => {
    tellOfSkipped(join(scratch, 'missing-tools'));
    rmSync(scratch, { recursive: true, force: true });
  };
}
