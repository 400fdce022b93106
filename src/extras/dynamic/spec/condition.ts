// Reads the condition of `[requires: -a || !(-b && -c)]`.
import { DefinitionError, allOf, anyOf, not, type Condition } from '../../../index.js';

type Term = string | Condition;

/** The compiler and the parser walk a condition by recursion. */
const DEEPEST = 100;

/** @param fieldOf Gives the field that a spelling stands for. */
export function readCondition(text: string, fieldOf: (spelling: string) => string): Condition {
  const tokens = (text.match(/&&|\|\||[!()&|]|[^\s()&|]+/g) ?? []).reverse();
  const fail = (wanted: string): never => {
    const found = tokens.length ? `'${tokens.at(-1)}'` : 'its end';
    throw new DefinitionError([`[requires] needs ${wanted} before ${found}`]);
  };
  const accept = (token: string): boolean => tokens.at(-1) === token && !!tokens.pop();
  const startsTerm = (): boolean => /^[^)&|]/.test(tokens.at(-1) ?? '');

  const term = (depth: number): Term => {
    if (depth > DEEPEST) throw new DefinitionError([`[requires] is nested more than ${DEEPEST} deep`]);
    if (accept('!')) return not(term(depth + 1));
    if (!accept('(')) return startsTerm() ? fieldOf(tokens.pop()!) : fail('a name');
    const inner = either(depth + 1);
    return accept(')') ? inner : fail("')'");
  };
  // Names side by side are all required, as if `&&` stood between them.
  const both = (depth: number): Term => {
    const terms = [term(depth)];
    while (accept('&&') || startsTerm()) terms.push(term(depth));
    return terms.length > 1 ? allOf(...terms) : terms[0]!;
  };
  const either = (depth: number): Term => {
    const terms = [both(depth)];
    while (accept('||')) terms.push(both(depth));
    return terms.length > 1 ? anyOf(...terms) : terms[0]!;
  };

  const whole = either(0);
  if (tokens.length) fail("'&&' or '||'");
  return typeof whole === 'string' ? allOf(whole) : whole;
}
