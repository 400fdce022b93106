// The packed copy of argclass that init puts into a project.
import { gunzipSync } from 'node:zlib';
import { parseTar } from 'nanotar';
import { afterEach, expect, test, vi } from 'vitest';
import { packArgclass } from '../../../src/tools/bin/own-package.js';
import { folderWith } from '../../support/system.js';

const MANIFEST = { types: './dist/index.d.cts', files: ['dist', 'examples'], bin: { argclass: 'dist/bin.js' } };
const WITHOUT_TYPES = {
  'package.json': JSON.stringify({ ...MANIFEST, scripts: { prepare: 'npm run build' } }),
  'README.md': 'read me',
  'dist/bin.js': 'bin',
  'examples/one/main.ts': 'example',
  'examples/one/node_modules/other/index.js': 'installed',
  'src/index.ts': 'source',
};
const CLONE = { ...WITHOUT_TYPES, 'dist/index.d.cts': 'types' };

afterEach(() => void vi.useRealTimers());

test('it holds what package.json lists, with no installed packages and no scripts', () => {
  const [manifest, ...files] = parseTar(gunzipSync(packArgclass(folderWith(CLONE))));
  expect([manifest.name, JSON.parse(manifest.text)]).toEqual(['package/package.json', MANIFEST]);
  expect(files.map(({ name, attrs, text }) => [name, Number(attrs!.mode), text])).toEqual([
    ['package/README.md', 644, 'read me'],
    ['package/dist/bin.js', 755, 'bin'],
    ['package/dist/index.d.cts', 644, 'types'],
    ['package/examples/one/main.ts', 644, 'example'],
  ]);
});

test('the same files give the same bytes, in another folder and on another day', () => {
  const first = packArgclass(folderWith(CLONE));
  vi.setSystemTime(Date.now() + 86_400_000);
  expect(packArgclass(folderWith(CLONE))).toEqual(first);
});

test('a clone that was built without declarations is refused', () => {
  const clone = folderWith(WITHOUT_TYPES);
  expect(() => packArgclass(clone)).toThrow(`has no type declarations; run 'npm run build' in ${clone}`);
});
