// Judges when a decorator may be evaluated with no change to what the program means.
import type ts from 'typescript';
import { findAll, is, isConstant, isKind, isStandard, symbolOf, unwrap, type Kind } from '../read/syntax.js';
import { homeInArgclass } from '../read/uses.js';
import type { Program } from '../typescript/compiler.js';

/**
 * - `inert`: at any time, and it holds no code to stop in, so that its text may go to another line.
 * - `later`: at any time.
 * - `now`: as its class is defined, because it has effects or reads what may change.
 * - `here`: only where it stands, because it needs the `this`, `await` or the like of the code around its class.
 */
export type Timing = 'inert' | 'later' | 'now' | 'here';

const LITERALS: Kind[] = [
  'StringLiteral',
  'NumericLiteral',
  'BigIntLiteral',
  'NoSubstitutionTemplateLiteral',
  'RegularExpressionLiteral',
  'TrueKeyword',
  'FalseKeyword',
  'NullKeyword',
];
const FUNCTIONS: Kind[] = ['ArrowFunction', 'FunctionExpression', 'MethodDeclaration'];

/** Whether a name stands for one value for good. */
function isFixed(program: Program, node: ts.Node): boolean {
  const { Class, Enum, EnumMember, Function, ValueModule } = program.enums.SymbolFlags;
  if (is(program, node, 'PropertyAccessExpression')) {
    const outer = is(program, node.expression, 'Identifier') ? symbolOf(program, node.expression) : undefined;
    if (!outer || !(outer.flags & (Enum | ValueModule))) return false;
  } else if (node.getText() === 'undefined') return true;
  const symbol = symbolOf(program, node);
  if (!symbol) return false;
  if (symbol.flags & (Class | Enum | EnumMember | Function) || isStandard(program, symbol)) return true;
  return isConstant(program, program.declarations(symbol)[0]);
}

/** `read` tells that a call looks inside the value at once, so that an object with a name could differ by later. */
function canWait(program: Program, expression: ts.Node, read: boolean): boolean {
  const node = unwrap(program, expression);
  const all = (nodes: readonly ts.Node[], looks = read): boolean => nodes.every((one) => canWait(program, one, looks));
  if (isKind(program, node, ...LITERALS, 'ArrowFunction', 'FunctionExpression')) return true;
  if (is(program, node, 'Identifier', 'PropertyAccessExpression')) {
    const { StringLike, NumberLike, BooleanLike } = program.enums.TypeFlags;
    const isPlain = (): boolean =>
      !!(program.checker.getTypeAtLocation(node).flags & (StringLike | NumberLike | BooleanLike));
    return isFixed(program, node) && (!read || isPlain());
  }
  if (is(program, node, 'PrefixUnaryExpression')) return isKind(program, node.operand, ...LITERALS);
  if (is(program, node, 'ArrayLiteralExpression')) return all(node.elements);
  if (is(program, node, 'ObjectLiteralExpression')) {
    return node.properties.every((property) => {
      if (!property.name || isKind(program, property.name, 'ComputedPropertyName')) return false;
      if (is(program, property, 'PropertyAssignment')) return all([property.initializer]);
      return (
        isKind(program, property, 'MethodDeclaration') ||
        (is(program, property, 'ShorthandPropertyAssignment') && all([property.name]))
      );
    });
  }
  // Without a class to work on, a function of argclass only makes a value: `integer({ min: 1 })`, `completion()`.
  return is(program, node, 'CallExpression') && isOurs(program, node.expression) && all(node.arguments, true);
}

function isOurs(program: Program, callee: ts.Node): boolean {
  return (
    is(program, callee, 'Identifier', 'PropertyAccessExpression') &&
    !!homeInArgclass(program, symbolOf(program, callee)) &&
    isFixed(program, callee)
  );
}

/** Whether a node uses the `this`, `arguments`, `await` or `yield` of the function that it stands in. */
function needsItsPlace(program: Program, node: ts.Node, inArrow = false): boolean {
  if (isKind(program, node, 'ThisKeyword', 'SuperKeyword')) return true;
  if (isKind(program, node, 'AwaitExpression', 'YieldExpression') && !inArrow) return true;
  if (isKind(program, node, 'Identifier', 'MetaProperty')) return /^(?:arguments|new\.target)$/.test(node.getText());
  if (isKind(program, node, 'FunctionExpression', 'MethodDeclaration')) return false;
  const isArrow = isKind(program, node, 'ArrowFunction');
  return !!node.forEachChild((child) => needsItsPlace(program, child, inArrow || isArrow) || undefined);
}

export function timingOf(program: Program, { expression }: ts.Decorator): Timing {
  if (needsItsPlace(program, expression)) return 'here';
  const node = unwrap(program, expression);
  // Our decorators keep what they are given, and the compiler looks inside it.
  const isCall = is(program, node, 'CallExpression');
  const waits = isCall
    ? isOurs(program, node.expression) && node.arguments.every((one) => canWait(program, one, false))
    : canWait(program, node, false);
  if (!waits) return 'now';
  const code = findAll(node, (inner) => inner !== node && isKind(program, inner, 'CallExpression', ...FUNCTIONS));
  return code.length || /[\n\r\u2028\u2029]/.test(expression.getText()) ? 'later' : 'inert';
}
