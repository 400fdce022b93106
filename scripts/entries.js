// The package's entry points, from the `exports` of package.json.
import { readFileSync } from 'node:fs';

export const PACKAGE = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

const TOOLS = { build: 'src/tools/build/index.ts', register: 'src/tools/build/register.ts' };

/** The source of each file of `dist` that a program can import. */
export const ENTRIES = Object.fromEntries(
  Object.keys(PACKAGE.exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => path.slice(2))
    .map((name) => (name ? [name, TOOLS[name] ?? `src/extras/${name}/index.ts`] : ['index', 'src/index.ts'])),
);

/** Files that are built apart, so that another entry can load them on demand, and nothing else of their own entry. */
export const PARTS = { 'docs-manifest': 'src/extras/docs/manifest/manifest.ts' };
