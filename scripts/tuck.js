// At every start, V8 sets up each function, class and table that stands at the top of a module. What stands inside a
// function it only skims, until that is called. So the build tucks away what a start seldom needs, has the rest
// compiled at once, and the sources stay flat.
import { basename } from 'node:path';
import remapping from '@jridgewell/remapping';
import { parse } from 'acorn';
import { ancestor, full } from 'acorn-walk';
import { transform } from 'esbuild';
import MagicString from 'magic-string';
import { STAND_IN } from './doors.js';

/** What every start runs takes in no helper. It would only be skimmed twice, and get a new closure at each call. */
const BUSY =
  /core\/(values|decorators|scanner|parser\/(arguments|bind|frame|parse|pipeline)\.|runtime\/(host|outcome|parse-into))/;

/** In characters. For a smaller class or table, a function of its own costs more than it saves. */
const LARGE = 600;

const sizeOf = ({ start, end }) => end - start;
const isFunction = ({ type }) => type.includes('Function');

/** Whether a name is called, by the code itself or by an array. One that is passed elsewhere may be told by its identity. */
function isCalled(name, { callee, arguments: given }) {
  return (
    callee === name || (given?.[0] === name && /^(every|filter|find|flatMap|map|some)$/.test(callee.property?.name))
  );
}

/** The function or method at the top of the module whose body holds a place, given the path to that place. */
function hostOf(path) {
  const at = path.findIndex(isFunction);
  const isHost = at === 1 || (at > 1 && path[at - 1].type === 'MethodDefinition');
  return isHost && path[at + 1] === path[at].body ? path[at] : undefined;
}

/** The path to each use of a name. An export counts as a use at the top. */
function usesOf(program) {
  const uses = new Map();
  const note = (name, path) => (uses.get(name) ?? uses.set(name, []).get(name)).push([...path]);
  ancestor(program, {
    Identifier: ({ name }, _, path) => note(name, path),
    ExportNamedDeclaration: ({ specifiers }) => specifiers.forEach(({ local }) => note(local.name, [program, local])),
  });
  return uses;
}

/** For each function at the top, the host of each of its calls, and `undefined` for each use of another kind. */
function usersOf(program, uses) {
  const functions = program.body.filter(({ type }) => type === 'FunctionDeclaration');
  const userAt = (path) => (isCalled(path.at(-1), path.at(-2)) ? hostOf(path) : undefined);
  return new Map(functions.map((one) => [one, (uses.get(one.id.name) ?? []).map(userAt)]));
}

/** Writes `function a(b) {}` as `const a = (b) => {};`, which a minifier makes shorter. */
function makeArrow(code, { start, end, id, body, async }) {
  code.update(start, id.end, `const ${id.name} = ${async ? 'async ' : ''}`);
  code.prependRight(body.start, '=> ').appendLeft(end, ';');
}

/** Whether a function would do the same as an arrow function. */
function mayBeArrow(helper) {
  let may = !helper.generator;
  full(helper, ({ type, name }) => (may &&= !/^(ThisExpression|MetaProperty)$/.test(type) && name !== 'arguments'));
  return may;
}

/**
 * Moves each function into the one function that calls it. No name can be captured there, because esbuild gives nothing
 * inside a function the name of something at the top. Gives the functions that stay, each with its new size.
 */
function nestHelpers(program, code, uses, isHot, isBusy) {
  const users = usersOf(program, uses);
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
      if (!host || others.length || isHot(helper) || isBusy(host)) continue;
      // V8 reads an arrow function in full whenever it compiles the code around it.
      if (!isHot(host) && mayBeArrow(helper)) makeArrow(code, helper);
      code.move(helper.start, helper.end, host.body.start + 1);
      homes.set(helper, host);
      sizes.delete(helper);
      if (sizes.has(host)) sizes.set(host, sizes.get(host) + size);
    }
  }
  return [...sizes];
}

function replaceUse(code, path, text) {
  const { start, end, name } = path.at(-1);
  code.update(start, end, path.at(-2).shorthand ? `${name}: ${text}` : text);
}

/**
 * Makes `var A = class {}` into `function make$A() { return class {} }`, and a table likewise. If only functions use it,
 * the first of them to need it calls that.
 */
function addFactories(program, code, uses, isHot) {
  const declarations = program.body.flatMap((statement) => statement.declarations ?? []);
  return declarations
    .filter(({ init }) => /^(Class|Object)Expression$/.test(init?.type) && sizeOf(init) > LARGE)
    .map(({ id: { name, end }, init }) => {
      const paths = uses.get(name) ?? [];
      const canWait = paths.every((path) => path.some(isFunction) && !isHot(path[1]));
      for (const path of canWait ? paths : []) replaceUse(code, path, `(${name} ??= make$${name}())`);
      if (canWait) code.remove(end, init.start);
      else code.appendLeft(init.start, `${STAND_IN} && make$${name}()`);
      code.prependRight(init.start, `function ${canWait ? `make$${name}` : ''}() { return `).appendLeft(init.end, ' }');
      if (!canWait) compileAtOnce(code, init, `make$${name}`);
      return { node: init, size: sizeOf(init), isHot: !canWait };
    });
}

/** V8 compiles a function in parentheses where it stands, and so reads it once and not twice. */
function compileAtOnce(code, { start, end }, name) {
  code.prependRight(start, `var ${name} = (`).appendLeft(end, ');');
}

/**
 * Takes a bundle that esbuild has not yet minified, and its source map. Gives both, tucked and minified.
 * `hot` names the functions that a usual start calls.
 */
export async function tucked([map, bundle], options, hot = []) {
  const comments = [];
  const program = parse(bundle.text, { ecmaVersion: 'latest', sourceType: 'module', onComment: comments });
  // esbuild starts each file's code with a comment that names it.
  const files = comments.filter(({ type, value }) => type === 'Line' && /^ \S+\.ts$/.test(value));
  const isBusy = ({ start }) => BUSY.test(files.findLast(({ end }) => end < start)?.value ?? '');
  const isHot = ({ id }) => hot.includes(id?.name);
  const code = new MagicString(bundle.text);
  const uses = usesOf(program);

  const staying = nestHelpers(program, code, uses, isHot, isBusy);
  for (const [node] of staying.filter(([node]) => isHot(node))) {
    code.remove(node.id.start, node.id.end);
    compileAtOnce(code, node, node.id.name);
  }
  const functions = [
    ...staying.map(([node, size]) => ({ node, size, isHot: isHot(node) })),
    ...addFactories(program, code, uses, isHot),
  ];
  // All go before the rest of the code, which may call them. What is only skimmed leads, and of that the largest: V8
  // needs the most memory for those, and at that point holds the least.
  for (const { node } of functions.sort((a, b) => a.isHot - b.isHot || b.size - a.size))
    code.move(node.start, node.end, files[0].start);

  const small = await transform(code.toString(), { ...options, format: 'esm', sourcemap: 'external' });
  const maps = [small.map, code.generateDecodedMap({ source: bundle.path, hires: 'boundary' }), map.text];
  return [
    { path: map.path, text: remapping(maps, () => null).toString() },
    { path: bundle.path, text: `${small.code}//# sourceMappingURL=${basename(map.path)}\n` },
  ];
}
