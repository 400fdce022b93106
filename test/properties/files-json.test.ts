import fc from 'fast-check';
import { parseTree, type Node, type ParseError } from 'jsonc-parser';
import { describe, expect, it } from 'vitest';
import { treeOfJson } from '../../src/extras/files/config/json.js';
import type { Tree } from '../../src/extras/files/config/tree.js';
import { Malformed, textsOf } from '../../src/extras/files/refusal.js';
import { runs } from '../support/property.js';

/** What jsonc-parser makes of a text, as a `Tree`. */
function theirs(text: string): Tree | 'refused' {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const convert = ({ type, value, offset, length, children = [] }: Node): Tree => {
    if (type === 'null') return { kind: 'null' };
    if (type === 'string') return { kind: 'text', text: value };
    if (type === 'array') return { kind: 'list', items: children.map(convert) };
    if (type !== 'object')
      return { kind: type === 'number' ? 'numeral' : 'boolean', text: text.substr(offset, length) };
    const entries = children.map(({ children: pair, offset: at }) => ({
      key: pair![0].value,
      line: text.slice(0, at).split(/[\r\n]/).length,
      value: convert(pair![1]),
    }));
    return { kind: 'keys', entries };
  };
  return errors.length ? 'refused' : root ? convert(root) : { kind: 'null' };
}

function ours(text: string): Tree | 'refused' {
  try {
    return treeOfJson(text, textsOf(undefined));
  } catch (error) {
    if (error instanceof Malformed) return 'refused';
    throw error;
  }
}

const piece = fc.constantFrom(
  ...'{}[]:,"\\/*\n\t -+.01eEu\u00a0\u2028\f\0\uFEFF',
  ...['//', '/*', '*/', '/**/', '/* a\n */', '// a\n', 'true', 'null', 'TRUE', '"a"', '\\u00e9', '\\n', '1e5', '-0.5'],
);

describe('the JSON reader', () => {
  it('accepts what jsonc-parser accepts, with the same keys, lines and values', () => {
    const edit = fc.tuple(fc.nat(), fc.nat(1), fc.oneof(piece, fc.constant('')));
    const edited = fc
      .tuple(fc.jsonValue({ maxDepth: 3 }), fc.nat(1), fc.array(edit, { maxLength: 2 }))
      .map(([value, indent, edits]) =>
        edits.reduce(
          (text, [place, cut, added]) => {
            const at = place % (text.length + 1);
            return text.slice(0, at) + added + text.slice(at + cut);
          },
          JSON.stringify(value, null, indent),
        ),
      );
    fc.assert(
      fc.property(fc.oneof(edited, fc.string({ unit: piece, maxLength: 6 })), (text) => {
        expect(ours(text)).toEqual(theirs(text));
      }),
      runs(3000),
    );
  });
});
