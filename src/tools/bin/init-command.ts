import { basename, resolve } from 'node:path';
import { Argument, Command, type Context } from '../../index.js';
import { projectFiles } from './init-project.js';
import { trouble } from './trouble.js';
import { writeAll } from './write-all.js';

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
      writeAll(folder, projectFiles(name, folder));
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
