import { reasonOf } from '../../core/internal.js';
import { Argument, Command, type Context, type ValueType } from '../../index.js';
import { diff, type Manifest } from '../../extras/docs/index.js';
import { openManifest } from '../../extras/docs/internal.js';
import { fileContents } from '../../extras/files/index.js';

/** Why a text is not JSON, for the ways in which a saved manifest usually goes wrong. */
function causeOf(text: string, reason: string): string {
  const lineAt = (position: number): number => text.slice(0, position).split('\n').length;
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) return `line ${lineAt(conflict)} starts a merge conflict`;
  const start = text.search(/^\{/m);
  if (start > 0 && /^\s*[^\s{[]/.test(text)) {
    return `it has other text before line ${lineAt(start)}; if that is from 'npm run', add --silent`;
  }
  return reason.replace(/at position (\d+).*/, (_, position: string) => `on line ${lineAt(Number(position))}`);
}

function parseJson(text: string): unknown {
  if (!text.trim()) throw new Error('it is empty');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`it is not JSON, so not a manifest (${causeOf(text, reasonOf(error))})`, { cause: error });
  }
}

const manifestFile: ValueType<Manifest> = {
  name: 'manifest-file',
  complete: 'files',
  parse: async (path, context) => openManifest(parseJson(await fileContents().parse(path, context)), 'it'),
};

@Command({
  description: 'Tell which changes between two manifests break callers',
  examples: ['argclass manifest dist/cli.js | argclass diff cli.json -'],
  sections: { 'Exit status': '0 if nothing breaks, 1 if something does, 2 for trouble.' },
})
export class DiffCommand {
  @Argument({ type: manifestFile, description: 'The manifest that callers rely on' }) old!: Manifest;
  @Argument({ type: manifestFile, description: "The manifest to check, or '-' for standard input" }) new!: Manifest;

  run({ stdout }: Context): number {
    const changes = diff(this.old, this.new);
    for (const { breaking, message } of changes) stdout.write(`${breaking ? 'breaking' : 'safe'}: ${message}\n`);
    return changes.some(({ breaking }) => breaking) ? 1 : 0;
  }
}
