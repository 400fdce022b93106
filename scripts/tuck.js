// At every start, V8 sets up each function, class and table that stands at the top of a module. What stands inside a
// function it only skims, until that is called. So the build tucks away what it can, and the sources stay flat.
import { basename } from 'node:path';
import remapping from '@jridgewell/remapping';
import { parse } from 'acorn';
import { ancestor } from 'acorn-walk';
import { transform } from 'esbuild';
import MagicString from 'magic-string';
import { STAND_IN } from './doors.js';

/** What every start runs takes in no helper. It would only be skimmed twice, and get a new closure at each call. */
const BUSY =
  /core\/(values|decorators|compiler|scanner|parser\/(arguments|bind|frame|parse|pipeline)\.|runtime\/(host|outcome|parse-into))/;

/** In characters. For a smaller class or table, a function of its own costs more than it saves. */
const LARGE = 600;

const sizeOf = ({ start, end }) => end - start;

/** Whether a name is called, by the code itself or by an array. One that is passed elsewhere may be told by its identity. */
function isCalled(name, { callee, arguments: given }) {
  return (
    callee === name || (given?.[0] === name && /^(every|filter|find|flatMap|map|some)$/.test(callee.property?.name))
  );
}

/** The function or method at the top of the module whose body holds a place, given the path to that place. */
function hostOf(path) {
  const at = path.findIndex(({ type }) => type.includes('Function'));
  const isHost = at === 1 || (at > 1 && path[at - 1].type === 'MethodDefinition');
  return isHost && path[at + 1] === path[at].body ? path[at] : undefined;
}

/** For each function at the top, the host of each of its calls, and `undefined` for each use of another kind. */
function usersOf(program) {
  const functions = program.body.filter(({ type }) => type === 'FunctionDeclaration');
  const byName = new Map(functions.map((one) => [one.id.name, one]));
  const users = new Map(functions.map((one) => [one, []]));
  const note = (name, host) => users.get(byName.get(name))?.push(host);
  ancestor(program, {
    Identifier: (node, _, path) => note(node.name, isCalled(node, path.at(-2)) ? hostOf(path) : undefined),
    ExportNamedDeclaration: ({ specifiers }) => specifiers.forEach(({ local }) => note(local.name, undefined)),
  });
  return users;
}

/**
 * Moves each function into the one function that calls it. No name can be captured there, because esbuild gives nothing
 * inside a function the name of something at the top. Gives the functions that stay, each with its new size.
 */
function nestHelpers(program, code, isBusy) {
  const users = usersOf(program);
  const sizes = new Map([...users.keys()].map((one) => [one, sizeOf(one)]));
  const homes = new Map();
  const outermost = (one) => (homes.has(one) ? outermost(homes.get(one)) : one);
  for (let count; count !== homes.size;) {
    count = homes.size;
    for (const [helper, size] of sizes) {
      const [host, ...others] = new Set(
        users
          .get(helper)
          .map(outermost)
          .filter((one) => one !== helper),
      );
      if (!host || others.length || isBusy(host)) continue;
      code.move(helper.start, helper.end, host.body.end - 1);
      homes.set(helper, host);
      sizes.delete(helper);
      if (sizes.has(host)) sizes.set(host, sizes.get(host) + size);
    }
  }
  return [...sizes];
}

/** Makes `var A = class {}` into `var A = make$A()` and `function make$A() { return class {} }`, and a table likewise. */
function addFactories(program, code) {
  const declarations = program.body.flatMap((statement) => statement.declarations ?? []);
  return declarations
    .filter(({ init }) => /^(Class|Object)Expression$/.test(init?.type) && sizeOf(init) > LARGE)
    .map(({ id, init }) => {
      code.appendLeft(init.start, `${STAND_IN} && make$${id.name}()`);
      code.prependRight(init.start, `function make$${id.name}() { return `).appendLeft(init.end, ' }');
      return [init, sizeOf(init)];
    });
}

/** Takes a bundle that esbuild has not yet minified, and its source map. Gives both, tucked and minified. */
export async function tucked([map, bundle], options) {
  const comments = [];
  const program = parse(bundle.text, { ecmaVersion: 'latest', sourceType: 'module', onComment: comments });
  // esbuild starts each file's code with a comment that names it.
  const files = comments.filter(({ type, value }) => type === 'Line' && /^ \S+\.ts$/.test(value));
  const isBusy = ({ start }) => BUSY.test(files.findLast(({ end }) => end < start)?.value ?? '');
  const code = new MagicString(bundle.text);
  const functions = [...nestHelpers(program, code, isBusy), ...addFactories(program, code)];
  // The largest go first. V8 needs the most memory to skim those, and at that point holds the least.
  for (const [one] of functions.sort(([, a], [, b]) => b - a)) code.move(one.start, one.end, files[0].start);

  const small = await transform(code.toString(), { ...options, format: 'esm', sourcemap: 'external' });
  const maps = [small.map, code.generateDecodedMap({ source: bundle.path, hires: 'boundary' }), map.text];
  return [
    { path: map.path, text: remapping(maps, () => null).toString() },
    { path: bundle.path, text: `${small.code}//# sourceMappingURL=${basename(map.path)}\n` },
  ];
}
