// Finds the decorators of a file, and tells argclass's from others by what they stand for, not by their spelling.
import type ts from 'typescript';
import type { Program } from '../typescript/compiler.js';
import { packageOf } from '../typescript/paths.js';
import { findAll, hasModifier, is, isConstant, isKind, original, symbolOf, unwrap } from './syntax.js';

const NAMES = ['Command', 'Flag', 'Option', 'Argument', 'Subcommand', 'Chain', 'Group', 'Rest'] as const;
export type DecoratorName = (typeof NAMES)[number];

interface Origin {
  readonly name: DecoratorName;
  /** Whether it is from `argclass/auto`. */
  readonly auto: boolean;
  /** What it is called with. They may stand in another file, where the user has given the decorator a name. */
  readonly args: readonly ts.Expression[];
}

/** One of our decorators, on a class or on one of its instance fields as it should be. */
export interface Use extends Origin {
  readonly node: ts.Decorator;
  readonly field: ts.PropertyDeclaration | undefined;
}

export interface DecoratedClass {
  readonly node: ts.ClassLikeDeclaration;
  readonly uses: Use[];
  /** Whether it also has other libraries' decorators, or ours in a place that the core will object to. */
  mixed: boolean;
  /** Whether any decorator is ours, even one that is misplaced or that cannot be followed to its source. */
  ours: boolean;
  /** Those of `argclass/auto` in a wrong place. They never reach the core, which would object. */
  readonly misplaced: { readonly name: DecoratorName; readonly node: ts.Decorator }[];
}

const ownFiles = new Map<string, boolean>();

/** The file of argclass that declares a symbol, if one does. */
export function homeInArgclass(program: Program, symbol: ts.Symbol | undefined): string | undefined {
  const file = symbol && program.homes(symbol)[0];
  if (!file || !/\/dist\/[^/]+\.d\.c?ts$|\/src\/(?:core|extras)\//.test(file)) return undefined;
  if (!ownFiles.has(file)) ownFiles.set(file, packageOf(file).name === 'argclass');
  return ownFiles.get(file) ? file : undefined;
}

/** What a function returns, if that is all that it does. */
function resultOf(program: Program, node: ts.Node | undefined): ts.Node | undefined {
  const body = is(program, node, 'ArrowFunction', 'FunctionDeclaration') ? node.body : undefined;
  if (!is(program, body, 'Block')) return body;
  const [only, second] = body.statements;
  return !second && is(program, only, 'ReturnStatement') ? only.expression : undefined;
}

/** Follows an expression to one of our decorators: through imports, constants, and functions that only return one. */
function originOf(
  program: Program,
  expression: ts.Node,
  args?: readonly ts.Expression[],
  depth = 0,
): Origin | undefined {
  const node = unwrap(program, expression);
  if (is(program, node, 'CallExpression'))
    return args ? undefined : originOf(program, node.expression, node.arguments, depth);
  const result = args && resultOf(program, node);
  if (result) return originOf(program, result, undefined, depth + 1);
  const symbol = is(program, node, 'Identifier', 'PropertyAccessExpression') ? symbolOf(program, node) : undefined;
  if (!symbol || depth > 8) return undefined;
  const home = homeInArgclass(program, symbol);
  if (home) {
    // Bundled declarations number a name that occurs twice.
    const name = NAMES.find((known) => known === symbol.name.replace(/\$\d+$/, ''));
    return name && { name, auto: /\/auto(?:\.d\.c?ts|\/[^/]+)$/.test(home), args: args ?? [] };
  }
  const [declaration, overload] = program.declarations(symbol);
  const value = isConstant(program, declaration) ? declaration.initializer : !overload && declaration;
  return value ? originOf(program, value, args, depth + 1) : undefined;
}

function hasOurType(program: Program, expression: ts.Node): boolean {
  const type = program.checker.getTypeAtLocation(expression);
  return [type.getSymbol(), program.checker.getPropertyOfType(type, 'claim')].some((part) =>
    homeInArgclass(program, part),
  );
}

/** An import of argclass whose types the checker cannot see, so that it would not know the decorators. */
export function unseenImport(program: Program, source: ts.SourceFile): ts.Node | undefined {
  return source.statements
    .flatMap((node) => (is(program, node, 'ImportDeclaration') ? (node.moduleSpecifier as ts.StringLiteral) : []))
    .find((specifier) => {
      if (!/^argclass(?:\/auto)?$/.test(specifier.text)) return false;
      const module = program.checker.getSymbolAtLocation(specifier);
      const option = module && program.checker.getExportsOfModule(module).find(({ name }) => name === 'Option');
      return !homeInArgclass(program, original(program, option));
    });
}

function isPlainField(program: Program, node: ts.Node): node is ts.PropertyDeclaration {
  return is(program, node, 'PropertyDeclaration') && !hasModifier(program, node, 'StaticKeyword');
}

/** Each class at or under a node that has a decorator, in source order. */
export function decoratedClasses(program: Program, root: ts.Node): DecoratedClass[] {
  const classes = new Map<ts.Node, DecoratedClass>();
  for (const node of findAll(root, (child) => isKind(program, child, 'Decorator')) as ts.Decorator[]) {
    const target: ts.Node = node.parent;
    let owner: ts.Node | undefined = target;
    while (owner && !is(program, owner, 'ClassDeclaration', 'ClassExpression')) owner = owner.parent;
    if (!owner) continue;
    const decorated = classes.get(owner) ?? { node: owner, uses: [], mixed: false, ours: false, misplaced: [] };
    classes.set(owner, decorated);
    const origin = originOf(program, node.expression);
    decorated.ours ||= !!origin || hasOurType(program, node.expression);
    const field = isPlainField(program, target) ? target : undefined;
    if (origin && (origin.name === 'Command' ? target === owner : field))
      decorated.uses.push({ ...origin, node, field });
    else {
      decorated.mixed = true;
      if (origin?.auto) decorated.misplaced.push({ name: origin.name, node });
    }
  }
  return [...classes.values()];
}
