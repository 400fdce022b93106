// The name argclass is not ours in any registry, so nothing that we print, write or document may fetch it from one.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/system.js';

/** The name as a whole word of a command, with or without a version. A path, a URL and `argclass@file:…` are not. */
const NAME = String.raw`["']?argclass(?:@(?!file:|git|link:)[^\s\x60]+)?(?![\w/@-]|\.\w)`;
/** Further words of the same command. */
const WORDS = String.raw`(?: +[^\s\x60;&|#]+)*?`;
const OPTIONS = String.raw`(?: +-[^\s\x60]*)*`;
const RUNNER = String.raw`\b(?:npx|pnpx|pnx|bunx|bun x|npm (?:exec|x)|(?:pnpm|yarn) dlx)`;

const FETCHES = [
  String.raw`\b(?:npm|pnpm|yarn|bun|deno)${OPTIONS} +(?:global +)?(?:install|i|add|update|up|upgrade|link)${WORDS} +${NAME}`,
  String.raw`\b(?:npm|pnpm|yarn|bun) +(?:init|create) +${NAME}`,
  // A runner may be told to fetch nothing, or to take the command from a file: `npx --package ./argclass.tgz argclass`.
  String.raw`${RUNNER}(?!${OPTIONS} +--no-install)${OPTIONS}(?: +| +--package=)${NAME}`,
  String.raw`\b(?:npm|jsr):argclass\b`,
  String.raw`\b(?:esm\.sh|unpkg\.com|jsdelivr\.net/npm)/argclass\b`,
  // A range in package.json. npm installs peers too.
  String.raw`"argclass": *"(?:[\d^~<>=*]|latest)`,
].map((pattern) => new RegExp(pattern));

const fetches = (line: string) => FETCHES.some((pattern) => pattern.test(line));

test.each([
  'npm install argclass',
  'Run `npm i -D typescript argclass@latest`.',
  'npm --global install argclass',
  "'run npm install argclass.'",
  'yarn global add argclass',
  'pnpm add "argclass@^0.1"',
  'npm link argclass',
  'npm create argclass',
  'tar --help | npx argclass scaffold',
  'npx -y argclass@0.1.0 init',
  'npx --package=argclass tsc',
  'npx -p argclass tsc',
  'npm exec -- argclass',
  'pnpm dlx argclass',
  'bunx argclass',
  "import { run } from 'npm:argclass/auto';",
  '"peerDependencies": { "argclass": ">=0.1" }',
])('%s fetches it', (line) => expect(fetches(line)).toBe(true));

test.each([
  'npm install ../argclass/argclass-0.1.0.tgz typescript',
  'npm install ../argclass',
  'npm install git+file:///code/argclass',
  'yarn add argclass@file:../argclass-0.1.0.tgz',
  'npm install && argclass build',
  '`npm install` takes argclass from vendor',
  'npx --no-install argclass init hello',
  'npx --package ./argclass-0.1.0.tgz argclass init hello',
  '"argclass": "file:vendor/argclass-0.1.0.tgz"',
])('%s does not', (line) => expect(fetches(line)).toBe(false));

const filesIn = (folder: string) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(md|[cm]?[jt]s|json)$/.test(path) && !path.includes('node_modules'))
    .map((path) => join(folder, path));

// src has every message, and the text of every file that `init` and `migrate` write.
// test/tools/bin/init.test.ts checks the one value that `init` computes, its dependency on argclass.
test('no page, example, message or template fetches it', () => {
  const files = ['README.md', 'CONTRIBUTING.md', ...['docs', 'examples', 'src'].flatMap(filesIn)];
  expect(files).toEqual(expect.arrayContaining([join('docs/shipping.md'), join('src/tools/bin/init-project.ts')]));
  const found = files.flatMap((file) => {
    const text = readFileSync(join(ROOT, file), 'utf8').replaceAll('\\\n', ' ');
    const lines = text.split('\n').filter(fetches);
    return lines.map((line) => `${file}: ${line}`);
  });
  expect(found).toEqual([]);
});
