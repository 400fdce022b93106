import { createRequire } from 'node:module';
import { Command, Subcommand } from '../../index.js';
import { completion } from '../../extras/completion/index.js';
import { ManCommand, ManifestCommand, MarkdownCommand } from './describe-commands.js';
import { DiffCommand } from './diff-command.js';
import { ScaffoldCommand } from './scaffold-command.js';

// The package names itself, which works from the source and from the bundle alike.
const { version } = createRequire(import.meta.url)('argclass/package.json') as { version: string };

@Command({
  name: 'argclass',
  version,
  description: 'Manuals, interface checks and scaffolding for argclass programs',
  plugins: [completion()],
})
export class Argclass {
  @Subcommand(ManCommand) man?: ManCommand;
  @Subcommand(MarkdownCommand) markdown?: MarkdownCommand;
  @Subcommand(ManifestCommand) manifest?: ManifestCommand;
  @Subcommand(DiffCommand) diff?: DiffCommand;
  @Subcommand(ScaffoldCommand) scaffold?: ScaffoldCommand;
}
