// Compiles every code sample of the README and the docs, and runs every transcript. CONTRIBUTING.md has the convention.
import { chmodSync, existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import argclass from 'argclass/build';
import { build } from 'esbuild';
import MarkdownIt from 'markdown-it';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { KNOWN } from '../src/core/compiler/known-settings.js';
import { ROOT, exec, projectWith } from './support/system.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');
const tokensOf = (page: string) => new MarkdownIt().parse(read(page), {});
const project = projectWith();

function save(path: string, content: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function addCommand(folder: string, name: string, script: string) {
  save(join(folder, '.bin', name), script);
  chmodSync(join(folder, '.bin', name), 0o755);
}

const plugin = argclass.esbuild();

/** A sample on `argclass/auto` is built with the plugin, and any other by TypeScript alone. */
async function compile(path: string, content: string) {
  const outfile = path.replace(/\.ts$/, '.js');
  if (content.includes("'argclass/auto'")) await build({ entryPoints: [path], outfile, plugins: [plugin] });
  else save(outfile, ts.transpile(content, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 }));
  return outfile;
}

async function addLargeExample(folder: string) {
  const outfile = join(folder, 'punch.js');
  const shape = { bundle: true, packages: 'external', format: 'esm', platform: 'node' } as const;
  await build({ entryPoints: [join(ROOT, 'examples/punch/main.ts')], outfile, ...shape, plugins: [plugin] });
  addCommand(folder, 'punch', `#!/bin/sh\nexec node '${outfile}' "$@"\n`);
}

/** These would lead a sample out of its own home folder. */
const NO_XDG = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => name.startsWith('XDG_'))
    .map((name) => [name, undefined]),
);

const pages = PAGES.map((page) => {
  const folder = join(project, page.replace(/\W/g, '-'));
  const blocks = tokensOf(page)
    .filter(({ type }) => type === 'fence')
    .map(({ info, content, map }) => {
      const [language, name] = info.split(' ');
      return { language, name, content, path: join(folder, name ?? `line-${map![0] + 1}.${language}`) };
    });
  return { page, folder, blocks };
});

const samples = pages.flatMap(({ blocks }) => blocks.filter(({ language }) => language === 'ts' || language === 'js'));
const data = pages.flatMap(({ blocks }) => blocks.filter(({ language, name }) => language === 'json' && name));
for (const { path, content } of [...samples, ...data]) save(path, content);
for (const name of ['esbuild', 'rolldown', 'rollup', 'tsup', 'vite', 'vitest'])
  symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name));

test('every sample compiles', () => {
  const settings = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: ['node'],
    allowJs: true,
    skipLibCheck: true,
    noEmit: true,
  };
  const { options } = ts.convertCompilerOptionsFromJson({ ...settings, typeRoots: ['node_modules/@types'] }, project);
  const diagnostics = ts.getPreEmitDiagnostics(
    ts.createProgram(
      samples.map(({ path }) => path),
      options,
    ),
  );
  expect(samples.length).toBeGreaterThan(20);
  expect(
    diagnostics.map(
      ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    ),
  ).toEqual([]);
});

describe.each(pages)('$page', ({ page, folder, blocks }) => {
  if (blocks.some(({ language }) => language === 'console')) {
    test('shows the output that its commands give', async () => {
      addCommand(folder, 'argclass', `#!/bin/sh\nexec node '${join(ROOT, 'dist/bin.js')}' "$@"\n`);
      if (blocks.some(({ content }) => /^\$ punch /m.test(content))) await addLargeExample(folder);
      const env = { ...NO_XDG, HOME: folder, PATH: `${join(folder, '.bin')}:${process.env['PATH']}` };
      for (const { language, name, content, path } of blocks) {
        if (name) save(path, content);
        if (name && (language === 'ts' || language === 'js')) {
          const script = language === 'ts' ? await compile(path, content) : path;
          addCommand(folder, name.replace(/\.\w+$/, ''), `#!/bin/sh\nexec node '${script}' "$@"\n`);
        }
        for (const turn of language === 'console' ? content.split(/^\$ /m).slice(1) : []) {
          const [command, ...lines] = turn.split('\n');
          const { stdout } = exec('sh', ['-c', `exec 2>&1\n${command}`], { cwd: folder, env });
          expect(stdout.trimEnd(), command).toBe(lines.join('\n').trimEnd());
        }
      }
    });
  }

  test('links only to files and headings that exist', () => {
    const links = tokensOf(page)
      .flatMap(({ children }) => children ?? [])
      .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []);
    const broken = links.map(String).filter((link) => {
      const [file, anchor] = link.split('#');
      const target = file ? join(dirname(page), file) : page;
      if (link.startsWith('https:')) return false;
      if (!existsSync(join(ROOT, target))) return true;
      const slugs =
        anchor &&
        read(target)
          .match(/(?<=^#+ ).*/gm)!
          .map((title) =>
            title
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-'),
          );
      return slugs && !slugs.includes(anchor);
    });
    expect(broken).toEqual([]);
  });
});

test('the reference lists every setting, and the front page every page', () => {
  const settings = Object.values(KNOWN).flatMap(Object.keys);
  expect(settings.length).toBeGreaterThan(50);
  expect(settings.filter((name) => !read('docs/reference.md').includes(`\`${name}\``))).toEqual([]);
  const listed = PAGES.filter((page) => !page.endsWith('README.md')).map((page) => relative('docs', page));
  expect(listed.filter((page) => !read('docs/README.md').includes(`(${page})`))).toEqual([]);
});
