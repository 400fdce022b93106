// Removes what the last build left, so that no file of a source that is gone gets packed.
import { rmSync } from 'node:fs';

for (const folder of ['dist', '.types']) rmSync(folder, { recursive: true, force: true });
