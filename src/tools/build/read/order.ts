// The checker keeps a union in an order of its own, which differs between versions. Help should show the written one.
import type ts from 'typescript';
import type { Program } from '../typescript/compiler.js';
import { findAll, is, isKind, isStandard, symbolOf } from './syntax.js';

/** The words that a node mentions, and in their place those of whatever it names. */
function* mentions(program: Program, node: ts.Node, seen: Set<ts.Node>): Generator<string> {
  const words = findAll(node, (child) =>
    isKind(
      program,
      child,
      'Identifier',
      'StringLiteral',
      'NumericLiteral',
      'BigIntLiteral',
      'TrueKeyword',
      'FalseKeyword',
    ),
  );
  for (const word of words) {
    const sign = is(program, word.parent, 'PrefixUnaryExpression') ? '-' : '';
    yield is(program, word, 'Identifier', 'StringLiteral', 'NumericLiteral')
      ? sign + word.text
      : sign + word.getText().replace(/n$/, '');
    const symbol = is(program, word, 'Identifier') ? symbolOf(program, word) : undefined;
    // In `Mode.Fast`, the member counts, and not the whole enum.
    const qualifies = isKind(program, word.parent, 'QualifiedName') && word.end < word.parent.end;
    if (!symbol || qualifies || isStandard(program, symbol)) continue;
    yield symbol.name;
    for (const declaration of program.declarations(symbol)) {
      const leadsOn = isKind(
        program,
        declaration,
        'TypeAliasDeclaration',
        'InterfaceDeclaration',
        'EnumDeclaration',
        'EnumMember',
        'VariableDeclaration',
      );
      if (!leadsOn || seen.has(declaration)) continue;
      seen.add(declaration);
      yield* mentions(program, declaration, seen);
    }
  }
}

/** Items in the order in which a field's type first mentions their names. Any that it does not are sorted, and last. */
export function inWrittenOrder<T>(program: Program, field: ts.PropertyDeclaration, named: Map<string, T>): T[] {
  const written = new Set<string>();
  for (const word of named.size > 1 ? mentions(program, field.type ?? field.initializer!, new Set()) : []) {
    if (named.has(word) && written.add(word).size === named.size) break;
  }
  return [...new Set([...written, ...[...named.keys()].sort()])].map((name) => named.get(name)!);
}
