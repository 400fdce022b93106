import { lstatSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { printable } from '../../core/internal.js';
import { Argument, Command, type Context } from '../../index.js';
import { projectFiles } from './init-project.js';
import { trouble } from './trouble.js';

/** A folder's name as npm takes it for a package, and a shell for a command. */
function nameFor(folder: string): string {
  const plain = basename(folder).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    plain
      .match(/[a-z\d]+/g)
      ?.join('-')
      .slice(0, 214) ?? 'cli'
  );
}

/** What keeps a file from being made: anything at its path, a dead link too, or what is no folder where one must be. */
function obstacleTo(path: string, isFolder = false): string | undefined {
  const parent = dirname(path);
  const above = parent === path ? undefined : obstacleTo(parent, true);
  if (above || !lstatSync(path, { throwIfNoEntry: false })) return above;
  return isFolder && statSync(path, { throwIfNoEntry: false })?.isDirectory() ? undefined : path;
}

function writeAll(folder: string, files: Record<string, string>): void {
  const obstacles = new Set(Object.keys(files).flatMap((name) => obstacleTo(join(folder, name)) ?? []));
  if (obstacles.size) {
    const list = [...obstacles].map((path) => `\n  ${printable(path)}`).join('');
    throw new Error(`nothing was written, because these are in the way:${list}`);
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { flag: 'wx' });
  }
}

@Command({
  description: 'Write a small working project into a folder',
  details: 'The program is named after the folder. If any of the files is there already, none is written.',
  examples: ['argclass init hello'],
})
export class InitCommand {
  @Argument({
    description: 'Where to write; it is made if it is missing',
    // An unset shell variable must not mean the current folder.
    validate: (folder) => (folder ? undefined : "name a folder, or '.' for this one"),
  })
  folder!: string;

  run({ cwd, stdout }: Context): void {
    const folder = resolve(cwd, this.folder);
    const name = nameFor(folder);
    try {
      writeAll(folder, projectFiles(name));
    } catch (error) {
      throw trouble(error);
    }
    stdout.write(`Wrote the program '${name}'. In its folder:

  npm install
  npm start -- greet Ada
  npm test
  npm run build
`);
  }
}
