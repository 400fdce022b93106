// What written classes may need beside them: the version, and functions for habits of the old parsers that real programs rely on.
import { literal } from '../../../extras/docs/internal.js';

export interface Helper {
  readonly name: string;
  readonly source: string;
  /** What it needs of `argclass/auto`. */
  readonly imports: readonly string[];
}

export const VERSION_NAME = 'VERSION';

/** For a program whose default command answers `--version` too, so that a release has one place to change. */
export function versionHelper(version: string): Helper {
  const source = `/** What --version prints. */\nexport const ${VERSION_NAME} = ${literal(version)};`;
  return { name: VERSION_NAME, imports: [], source };
}

/** For `.option('--target <id>', '', { default: 0 })`, which takes a name as well as a number. */
export const NUMBER_OR_TEXT: Helper = {
  name: 'numberOrText',
  imports: [],
  source: `/** A number if the text looks like one, and else the text. */
export function numberOrText(text: string): number | string {
  return /^-?(0|[1-9]\\d*)(\\.\\d+)?$/.test(text) ? Number(text) : text;
}`,
};

/** For cac's `.option('--env.* <value>')`. */
export const DOTTED_KEYS: Helper = {
  name: 'dottedKeys',
  imports: ['type Plugin'],
  source: `/** Reads \`--name.KEY value\` and \`--name.KEY=value\` as \`--name KEY=value\`, for these options. */
export function dottedKeys(...names: string[]): Plugin {
  return {
    rewrite(words) {
      const rewritten: (string | string[])[] = [...words];
      for (let at = 0; at < words.length && words[at] !== '--'; at++) {
        const [, name = '', key, attached] = /^(--[^.=]+)\\.([^=]+)(?:=(.*))?$/s.exec(words[at] ?? '') ?? [];
        if (!names.includes(name)) continue;
        const next = words[at + 1];
        if (attached !== undefined) rewritten[at] = \`\${name}=\${key}=\${attached}\`;
        else if (next !== undefined && !next.startsWith('-')) rewritten.splice(at, 2, name, \`\${key}=\${next}\`);
      }
      return rewritten;
    },
  };
}`,
};
