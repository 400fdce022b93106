// All that is known of one decorated field.
import type ts from 'typescript';
import { alternativesOf, kindOf, literalOf, type Standard } from '../read/held.js';
import { findAll, hasModifier, is, isKind, markOf } from '../read/syntax.js';
import type { DecoratorName, Use } from '../read/uses.js';
import { writtenOf, type Written } from '../read/written.js';
import type { Program } from '../typescript/compiler.js';

export interface Field extends Written {
  readonly program: Program;
  readonly node: ts.PropertyDeclaration;
  readonly decorator: DecoratorName;
  readonly type: ts.Type;
  /** The type's members, less `undefined` and `null`. */
  readonly members: readonly ts.Type[];
  /** Whether it may be `undefined`. */
  readonly optional: boolean;
  /** What it starts with, from its initialiser or the constructor. */
  readonly initial: ts.Expression | undefined;
  /** For `readonly port = 80`, whose type is `80` though a number is meant. */
  readonly widened: Standard | undefined;
}

function assignedInConstructor(program: Program, { parent, name }: ts.PropertyDeclaration): ts.Expression | undefined {
  const assigns = (node: ts.Node): boolean =>
    is(program, node, 'BinaryExpression') &&
    isKind(program, node.operatorToken, 'EqualsToken', 'QuestionQuestionEqualsToken', 'BarBarEqualsToken') &&
    is(program, node.left, 'PropertyAccessExpression') &&
    isKind(program, node.left.expression, 'ThisKeyword') &&
    node.left.name.text === name.getText();
  const constructors = parent.members.filter((member) => isKind(program, member, 'Constructor'));
  return (constructors.flatMap((one) => findAll(one, assigns)).at(-1) as ts.BinaryExpression | undefined)?.right;
}

export function fieldOf(program: Program, use: Use, node: ts.PropertyDeclaration): Field {
  const type = program.checker.getTypeAtLocation(node);
  const { members, optional } = alternativesOf(program, type);
  const narrow =
    !node.type &&
    hasModifier(program, node, 'ReadonlyKeyword') &&
    literalOf(program, type) !== undefined &&
    !(type.flags & program.enums.TypeFlags.EnumLike);
  return {
    ...writtenOf(program, use),
    program,
    node,
    decorator: use.name,
    type,
    members,
    optional: optional || markOf(node) === '?',
    initial: node.initializer ?? assignedInConstructor(program, node),
    widened: narrow ? kindOf(program, type) : undefined,
  };
}

/** The field's type, for a message. */
export function showType({ program, node, type }: Field): string {
  return `\`${node.type?.getText().replace(/\s+/g, ' ') ?? program.checker.typeToString(type)}\``;
}

/** Whether the `nargs` that is written makes each use a list; `undefined` if the build cannot tell. */
export function nargsGivesList({ program, settings }: Field): boolean | undefined {
  const nargs = settings.get('nargs');
  if (!nargs) return false;
  if (nargs.value !== undefined) return nargs.value !== 1 && nargs.value !== '?';
  return nargs.type.flags & program.enums.TypeFlags.Object ? true : undefined;
}
