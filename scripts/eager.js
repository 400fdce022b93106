// V8 reads a function twice, once to skip it and once to compile it, unless it stands in parentheses. This finds the
// functions that every start calls, by running scripts/first-parse.js, and puts those in parentheses.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import remapping from '@jridgewell/remapping';
import MagicString from 'magic-string';

/** Of the functions of a file, the declarations at its top level that were called. */
function calledIn(code, functions) {
  const spans = functions.slice(1).map(({ ranges: [span] }) => span);
  const isInner = ({ startOffset, endOffset }) =>
    spans.some((outer) => outer.startOffset < startOffset && outer.endOffset >= endOffset);
  return spans.flatMap((span) => {
    const { count, startOffset: start, endOffset: end } = span;
    const [head, name] = /^function ([\w$]+)(?=\()/.exec(code.slice(start, start + 20)) ?? [];
    return count && head && !isInner(span) ? { start, end, head, name } : [];
  });
}

/** Rewrites a built core and its source map. */
export function compileEagerly(path) {
  const report = execFileSync(process.execPath, ['scripts/first-parse.js', path], { env: {}, encoding: 'utf8' });
  const code = readFileSync(path, 'utf8');
  const called = calledIn(code, JSON.parse(report));
  const edits = new MagicString(code);
  // A declaration is hoisted and a variable is not, so they all move to the front.
  const front = /^(?:"use strict";\s*)?/.exec(code)[0].length;
  called.forEach(({ start, end, head, name }, at) => {
    const [isFirst, isLast] = [at === 0, at === called.length - 1];
    edits.update(start, start + head.length, `${isFirst ? 'var ' : ''}${name}=(function`);
    // Moving joins text that stood apart, so each side keeps a line break.
    edits.update(end - 1, end, `})${isLast ? ';' : ','}${code.lastIndexOf('\n', end) < start ? '\n' : ''}`);
    if (code.lastIndexOf('\n', end) >= start && start !== front) edits.appendLeft(start, '\n');
    if (start !== front) edits.move(start, end, front);
  });
  const maps = [
    edits.generateDecodedMap({ hires: 'boundary', source: basename(path) }),
    readFileSync(`${path}.map`, 'utf8'),
  ];
  writeFileSync(path, edits.toString());
  writeFileSync(`${path}.map`, remapping(maps, () => null).toString());
}
