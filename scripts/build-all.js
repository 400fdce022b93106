// npm run build: makes the JavaScript and the declarations side by side, since neither needs the other.
import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';

// No file of a source that is gone may get packed.
for (const folder of ['dist', '.types']) rmSync(folder, { recursive: true, force: true });

for (const script of ['build:js', 'build:types']) {
  spawn(`npm run ${script}`, { shell: true, stdio: 'inherit' }).on('close', (code) => {
    if (code !== 0) process.exitCode = 1;
  });
}
