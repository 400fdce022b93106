// Keeps each built file to its own code. An import of another entry's `index.ts` becomes an import of its built file.
// That file must export the public names alone, so what its `internal.ts` lists rides on one of them, under a symbol.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { ENTRIES, PARTS } from './entries.js';

const KEY = "Symbol.for('argclass.internals')";

/** The export that carries an entry's internals. A bundle that drops it drops them too. */
const CARRIERS = {
  index: 'parseInto',
  dynamic: 'fromHelp',
  completion: 'complete',
  docs: 'manifest',
  agents: 'inputSchema',
};

/** Internals that ride on another export, so that a program which only parses still sheds them. */
const OWN_CARRIERS = { Call: 'run' };

// Minifying drops the comments that tell a user's bundler that a call may go. So such a call is built behind a
// stand-in, which has the comment's length to keep the source map true.
export const STAND_IN = 'PURE_CALL__';
const pure = (call, forUsers = true) => `/* @__PURE__ */ (() => ${forUsers ? `${STAND_IN} && ` : ''}${call})()`;
export const withPureCalls = (code) => code.replace(new RegExp(`${STAND_IN} ?&&`, 'g'), '/*@__PURE__*/');

const FILES = { ...ENTRIES, ...PARTS };

const doorOf = (name) => resolve(name === 'index' ? 'src/core' : dirname(ENTRIES[name]), 'internal.ts');

/** The values, not the types, that a door lists. */
function namesBehind(door) {
  const stdin = { contents: readFileSync(door, 'utf8'), loader: 'ts' };
  return Object.values(buildSync({ stdin, format: 'esm', metafile: true, write: false }).metafile.outputs)[0].exports;
}

const hasDoor = (name) => name in CARRIERS && existsSync(doorOf(name));
const DOORS = new Map(
  Object.keys(ENTRIES)
    .filter(hasDoor)
    .map((name) => [name, namesBehind(doorOf(name))]),
);

/** What esbuild is to build for an entry. */
export function inputOf(name) {
  if (!DOORS.has(name)) return { entryPoints: [FILES[name]] };
  return { stdin: { contents: entryModule(name), resolveDir: '.', sourcefile: `${name}.entry.js` } };
}

/** An entry's internals, by the export that they ride on. A place in such a list stands for the name. */
function ridersOf(name) {
  const riders = {};
  for (const one of DOORS.get(name)) (riders[OWN_CARRIERS[one] ?? CARRIERS[name]] ??= []).push(one);
  return Object.entries(riders);
}

/** An entry's exports, with its internals on their carriers. */
function entryModule(name) {
  const source = JSON.stringify(resolve(ENTRIES[name]));
  const carriers = ridersOf(name).map(
    ([carrier, names]) => `import { ${carrier} as ${carrier}Itself } from ${source};
      import { ${names} } from ${JSON.stringify(doorOf(name))};
      export const ${carrier} = ${pure(`Object.defineProperty(${carrier}Itself, ${KEY}, { value: [${names}] })`)};`,
  );
  return [`export * from ${source};`, ...carriers].join('\n');
}

/** What stands in for another entry's door. Each name is taken apart, so that the unused ones shake out. */
function doorModule(name) {
  // Any bundle has the core's main carrier. For the others, a user's bundler must be told that the read may go.
  const read = (carrier, at) =>
    carrier === CARRIERS.index ? pure(`riders[${at}]`, false) : pure(`take(${carrier}, ${at})`);
  const lines = ridersOf(name).flatMap(([carrier, names]) => [
    `import { ${carrier} } from ${JSON.stringify(resolve(ENTRIES[name]))};`,
    carrier === CARRIERS.index ? `const riders = ${pure(`${carrier}[${KEY}]`, false)};` : '',
    ...names.map((one, at) => `export const ${one} = ${read(carrier, at)};`),
  ]);
  return [`const take = (carrier, at) => carrier[${KEY}][at];`, ...lines].join('\n');
}

/** The esbuild plugin for building the entry `own`. */
export function doors(own, extension) {
  const others = Object.keys(FILES).filter((name) => name !== own);
  const setup = (build) => {
    build.onResolve({ filter: /(^|[\\/])(index|internal|register|manifest)\.[jt]s$/ }, ({ path, resolveDir }) => {
      const file = resolve(resolveDir, path).replace(/\.js$/, '.ts');
      const entry = others.find((name) => resolve(FILES[name]) === file);
      if (entry) return { path: `./${entry}.${extension}`, external: true };
      const door = others.find((name) => DOORS.has(name) && doorOf(name) === file);
      return door && { path: relative('.', file), namespace: 'door', pluginData: door };
    });
    build.onLoad({ filter: /./, namespace: 'door' }, ({ pluginData }) => ({
      contents: doorModule(pluginData),
      resolveDir: '.',
    }));
  };
  return { name: 'doors', setup };
}
