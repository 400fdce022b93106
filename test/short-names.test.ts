// The build renames some members. That is sound only for those that no code outside the package reads or writes.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PRIVATE_MEMBERS } from '../scripts/short-names.js';
import { ROOT, node, projectWith } from './support/system.js';

/** Members of objects that extras make with no annotation, and only hand to the core or to each other. */
const HANDED_ON = ['settings', 'parameter', 'frame', 'valueAt', 'branches'];

function walk(part: ts.Node, visit: (part: ts.Node) => void) {
  visit(part);
  part.forEachChild((child) => walk(child, visit));
}

const membersOf = (type?: ts.Type): ts.Type[] =>
  type?.isUnionOrIntersection() ? type.types.flatMap(membersOf) : type ? [type] : [];

/** Those of the names that a public type or a library has, that a string stands for, or that no type declares. */
function exposed(names: string[]) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), (path) => readFileSync(path, 'utf8'));
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const files = fileNames.filter((file) => !file.includes('/tools/build/'));
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const found = new Set<string>();
  const isForeign = (symbol: ts.Symbol) =>
    symbol.declarations?.some((one) => !files.includes(one.getSourceFile().fileName));
  const judge = (name: ts.Node | undefined, holder: () => ts.Type | undefined, mayBeNew = false) => {
    if (!name || !(ts.isIdentifier(name) || ts.isStringLiteral(name)) || !names.includes(name.text)) return;
    const symbols = membersOf(holder()).flatMap((type) => checker.getApparentType(type).getProperty(name.text) ?? []);
    const isTyped = symbols.some(({ declarations }) => declarations?.some((one) => one !== name.parent));
    if (symbols.some(isForeign) || (!isTyped && !mayBeNew)) found.add(name.text);
  };
  const judgeKey = (key: ts.Node) => {
    for (const type of membersOf(checker.getTypeAtLocation(key))) if (type.isStringLiteral()) found.add(type.value);
  };
  for (const file of files) {
    walk(program.getSourceFile(file)!, (part) => {
      const { parent } = part;
      // A string may name a field that the parser then fills. A role and a method of the console are known not to.
      const isValue = ts.isStringLiteralLike(part) && !ts.isLiteralTypeNode(parent) && !ts.isBinaryExpression(parent);
      if (isValue && !['parameter', 'table'].includes(part.text)) found.add(part.text);
      if (ts.isPropertyAccessExpression(part)) judge(part.name, () => checker.getTypeAtLocation(part.expression));
      else if (ts.isBindingElement(part) && ts.isObjectBindingPattern(parent) && !part.dotDotDotToken) {
        judge(part.propertyName ?? part.name, () => checker.getTypeAtLocation(parent));
      } else if (parent && ts.isObjectLiteralExpression(parent)) {
        const { name } = part as ts.ObjectLiteralElement;
        if (name && ts.isStringLiteral(name)) found.add(name.text);
        // Outside the core, an object that no type of ours describes may be written out as JSON.
        judge(
          name,
          () => checker.getContextualType(parent),
          file.includes('/src/core/') || HANDED_ON.includes(name?.getText() ?? ''),
        );
        // A table whose keys are data, such as a `Record<string, …>`.
        if (name && names.includes(name.getText()) && checker.getContextualType(parent)?.getStringIndexType()) {
          found.add(name.getText());
        }
      } else if (ts.isElementAccessExpression(part)) judgeKey(part.argumentExpression);
      else if (ts.isBinaryExpression(part) && part.operatorToken.kind === ts.SyntaxKind.InKeyword) {
        // The build renames a name that is written out here.
        if (ts.isStringLiteral(part.left)) judge(part.left, () => checker.getTypeAtLocation(part.right));
        else judgeKey(part.left);
      } else if (ts.isCallExpression(part) && /^(Object|Reflect)\./.test(part.expression.getText())) {
        part.arguments.slice(1, 2).forEach(judgeKey);
      }
    });
  }
  for (const name of readdirSync(join(ROOT, 'dist')).filter((file) => /^(?!build|register).*\.d\.ts$/.test(file))) {
    const text = readFileSync(join(ROOT, 'dist', name), 'utf8');
    walk(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true), (part) => {
      if ((ts.isClassElement(part) || ts.isTypeElement(part)) && part.name) found.add(part.name.getText());
    });
  }
  return names.filter((name) => found.has(name));
}

test('no member that gets a short name can be seen from outside', () => {
  // One of each kind that must be caught: public, a library's, and read from the environment.
  const known = ['valueName', 'execArgv', 'NO_COLOR'];
  expect(exposed([...PRIVATE_MEMBERS, ...known])).toEqual(known);
});

test("a user's fields may have those names", () => {
  const script = `import { Flag, parseInto, toArgv } from 'argclass'; import { define } from 'argclass/dynamic';
    const Cli = define({ settings: Flag(), table: Flag(), a: Flag() });
    console.log(toArgv(parseInto(Cli, '--settings --table -a')).join(' '));`;
  expect(node(['--input-type=module', '-e', script], { cwd: projectWith() }).stdout).toBe('--settings --table -a\n');
});

test("a decorator's record keeps its names, since a copy of another version may read it", () => {
  const script = `import { Flag } from 'argclass'; const prototype = {}; Flag()(prototype, 'a');
    console.log(Object.keys(prototype[Symbol.for('argclass.declarations')][0]).join(' '));`;
  const { stdout } = node(['--input-type=module', '-e', script], { cwd: projectWith() });
  expect(stdout).toBe('decorator field args place access prototype\n');
});
