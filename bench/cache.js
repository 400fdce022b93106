// What Node's compile cache gives the project that `argclass init` writes. Node has the call from 22.8.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withPlugin } from './compilers.js';
import { root } from './project.js';
import { inTurns, wholeProcess } from './sample.js';

export async function cache({ folder, show }) {
  const project = join(folder, 'hello');
  execFileSync(process.execPath, [join(root, 'dist/bin.js'), 'init', project]);
  mkdirSync(join(project, 'dist'));
  const built = await withPlugin(join(project, 'src/main.ts'), { bundle: true, minify: true });
  writeFileSync(join(project, 'dist/main.js'), built);
  const start = (file) => wholeProcess([join(project, file), 'greet', 'Ada'], 'Hello, Ada!');
  const figure = inTurns({ 'bin.js': start('bin.js'), 'dist/main.js': start('dist/main.js') }, 41);
  show("A new project's whole process, with and without the compile cache", figure('time'), 'ms', 1e6, 'dist/main.js');
}
