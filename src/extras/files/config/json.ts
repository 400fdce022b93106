// JSON with comments and trailing commas. The library's events are used, not its values, to keep lines, digits and duplicates.
import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser';
import { checkDepth, type Tree } from './tree.js';
import { Malformed, type Texts } from '../refusal.js';

function explain(error: ReturnType<typeof printParseErrorCode>, say: Texts): string {
  const reasons: Partial<Record<typeof error, string>> = {
    InvalidSymbol: say.jsonBareText,
    PropertyNameExpected: say.jsonExpectedKey,
    ValueExpected: say.jsonExpectedValue,
    ColonExpected: say.jsonExpected(':'),
    CommaExpected: say.jsonExpected(','),
    CloseBraceExpected: say.jsonExpected('}'),
    CloseBracketExpected: say.jsonExpected(']'),
    EndOfFileExpected: say.jsonTextAfterEnd,
    UnexpectedEndOfComment: say.jsonExpected('*/'),
    UnexpectedEndOfString: say.quoteOpenAtLineEnd('"'),
    UnexpectedEndOfNumber: say.jsonBadNumber,
    InvalidUnicode: say.jsonBadEscape,
    InvalidEscapeCharacter: say.jsonBadEscape,
    InvalidCharacter: say.jsonControlCharacter,
  };
  return say.syntaxError(reasons[error] ?? '');
}

/** The tree of a JSON text. The first fault is thrown, because those after it are mostly its echoes. */
export function treeOfJson(text: string, say: Texts): Tree {
  const open: Tree[] = [];
  let root: Tree = { kind: 'null' };
  let property = { key: '', line: 0 };

  const add = (value: Tree): void => {
    const holder = open.at(-1);
    if (holder?.kind === 'list') holder.items.push(value);
    else if (holder?.kind === 'keys') holder.entries.push({ ...property, value });
    else root = value;
  };
  const begin = (holder: Tree, line: number): void => {
    add(holder);
    checkDepth(open.push(holder), line + 1, say);
  };
  const visitor: JSONVisitor = {
    onObjectBegin: (_offset, _length, line) => begin({ kind: 'keys', entries: [] }, line),
    onArrayBegin: (_offset, _length, line) => begin({ kind: 'list', items: [] }, line),
    onObjectEnd: () => open.pop(),
    onArrayEnd: () => open.pop(),
    onObjectProperty: (key, _offset, _length, line) => (property = { key, line: line + 1 }),
    onLiteralValue(value: unknown, offset, length) {
      if (value === null) add({ kind: 'null' });
      else if (typeof value === 'string') add({ kind: 'text', text: value });
      else add({ kind: typeof value === 'number' ? 'numeral' : 'boolean', text: text.slice(offset, offset + length) });
    },
    onError(error, _offset, _length, line) {
      throw new Malformed(explain(printParseErrorCode(error), say), line + 1);
    },
  };
  visit(text, visitor, { allowTrailingComma: true, allowEmptyContent: true });
  return root;
}
