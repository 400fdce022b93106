// npm run bench [-- measure... --chart file.svg]: compares argclass with its peers in one run. docs/performance.md has the method.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { chart } from './chart.js';
import { makeProject } from './project.js';

const PEERS = ['arg', 'mri', 'minimist', 'cac', 'commander', 'yargs', 'clipanion', 'parse-args'];
const BUILDS = ['argclass-tsc', 'argclass-esbuild', 'argclass-experimental'];
const probe = fileURLToPath(new URL('probe.js', import.meta.url));
const shown = new Map();
const folder = makeProject();

/** Where a probe finds its programs and what it asks of Node, if not the usual. */
const PROBES = {
  long: { flags: ['--expose-gc'] },
  scan: { path: (name) => `node_modules/${name}/dist/index.js`, flags: ['--experimental-vm-modules', '--no-warnings'] },
  wide: { path: (name) => `wide/${name}.js` },
  load: { path: (name) => `wide/${name}.js` },
};

/** The least figure by program, since noise only ever adds. The programs take turns, so that all meet the same noise. */
function sample(measure, names, rounds, size = '') {
  const { path = (name) => `line/${name}.js`, flags = [] } = PROBES[measure] ?? {};
  const taken = names.map(() => []);
  for (let round = 0; round < rounds; round++) {
    names.forEach((name, at) => {
      const program = pathToFileURL(join(folder, path(name))).href;
      const words = [...flags, probe, measure, program, size];
      taken[at].push(JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' })));
    });
  }
  return (figure) =>
    Object.fromEntries(names.map((name, at) => [name, Math.min(...taken[at].map((one) => one[figure]))]));
}

function show(title, figures, unit, divisor, baseline) {
  shown.set(title, { figures, baseline });
  console.log(`\n${title}`);
  for (const [name, value] of Object.entries(figures).sort(([, a], [, b]) => a - b)) {
    const ratio = (value / figures[baseline]).toFixed(2);
    console.log(
      `  ${name.padEnd(22)}${(value / divisor).toFixed(2).padStart(10)} ${unit}${ratio.padStart(10)} x ${baseline}`,
    );
  }
}

function bundle(name) {
  const entryPoints = [join(folder, 'line', `${name}.js`)];
  return buildSync({ entryPoints, bundle: true, minify: true, format: 'esm', platform: 'node', write: false })
    .outputFiles[0].contents;
}

/** The bytes that each folder of `src` adds to the bundle. */
function bytesByFolder() {
  const alias = { argclass: fileURLToPath(new URL('../src/index.ts', import.meta.url)) };
  const entryPoints = [join(folder, 'line/argclass-esbuild.js')];
  const { metafile } = buildSync({
    entryPoints,
    alias,
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const bytes = {};
  for (const [path, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    const part = /src\/core\/(\w+)\//.exec(path)?.[1] ?? 'program';
    bytes[part] = (bytes[part] ?? 0) + bytesInOutput;
  }
  return bytes;
}

const MEASURES = {
  warm: () => show('Warm parse', sample('warm', [...BUILDS, ...PEERS], 7)('time'), 'µs', 1e3, 'arg'),
  cold() {
    const figure = sample('cold', [...BUILDS, ...PEERS], 41);
    show('Import, define and first parse', figure('time'), 'ms', 1e6, 'cac');
    show('Of that, the first parse', figure('parsing'), 'ms', 1e6, 'cac');
    show("Of that, V8's scan of the library", sample('scan', ['argclass', 'cac'], 41)('time'), 'ms', 1e6, 'cac');
  },
  long() {
    const [tenth, million] = ['100000', '1000000'].map((size) => sample('long', ['argclass-tsc', 'arg'], 11, size));
    show('A million words: time', million('time'), 'ms', 1e6, 'arg');
    show('A million words: peak memory', million('memory'), 'MB', 1e6, 'arg');
    const growth = { '1,000,000': million('time')['argclass-tsc'], '100,000': tenth('time')['argclass-tsc'] };
    show('Growth with the number of words', growth, 'ms', 1e6, '100,000');
  },
  wide() {
    const times = sample('wide', [...BUILDS, 'argclass-tsc-lazy', 'commander', 'yargs'], 11)('time');
    show('500 subcommands, cold', times, 'ms', 1e6, 'commander');
    const loads = sample('load', ['idle-tsc', 'idle-esbuild', 'idle-experimental', 'commander'], 11)('time');
    show('Import and define alone, with decorators that do nothing', loads, 'ms', 1e6, 'commander');
  },
  size() {
    const bundles = ['argclass-esbuild', 'arg', 'cac', 'commander', 'yargs', 'clipanion'].map((name) => [
      name,
      bundle(name),
    ]);
    const sizes = (weigh) => Object.fromEntries(bundles.map(([name, code]) => [name, weigh(code).length]));
    show(
      'Bundled and minified',
      sizes((code) => code),
      'KB',
      1e3,
      'commander',
    );
    show('The same, gzipped', sizes(gzipSync), 'KB', 1e3, 'commander');
    show('The bundle by folder', bytesByFolder(), 'KB', 1e3, 'parser');
  },
};

try {
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
  const { values, positionals: chosen } = parseArgs({ options: { chart: { type: 'string' } }, allowPositionals: true });
  for (const name of chosen.length ? chosen : Object.keys(MEASURES)) {
    if (!Object.hasOwn(MEASURES, name))
      throw new Error(`no measure '${name}'; try ${Object.keys(MEASURES).join(', ')}`);
    MEASURES[name]();
  }
  if (values.chart) writeFileSync(values.chart, chart([...shown].slice(0, 2)));
} finally {
  rmSync(folder, { recursive: true });
}
