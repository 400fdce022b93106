import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes the folder that holds the run's temporary folders, and removes it at the end. */
export function setup() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'argclass-')));
  process.env['TEST_SCRATCH'] = scratch;
  return () => rmSync(scratch, { recursive: true, force: true });
}
