// Reads a doc comment from the source text, because the versions of TypeScript do not read one alike.
import type ts from 'typescript';

export interface Doc {
  description?: string;
  details?: string;
  deprecated?: string | true;
  examples?: (string | { command: string; description: string })[];
}

/** A tag opens a line. The two that we read may also follow a sentence; any other `@word` there is text. */
const TAG = /^(?=@[a-z]\w*(?:\s|$))|(?<=[.!?)] +)(?=@(?:deprecated|example)(?:\s|$))/im;
const LINK = /\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g;
/** A line that stays a line: an item of a list, a row of a table, or what is indented. */
const LAID_OUT = /^(?:\s|[-*+] |\d+[.)] |\|)/;

/** Joins the lines of prose, which were broken to fit the source. Fenced code is indented instead. */
function flow(text: string): string {
  const code = (_: string, lines: string): string => lines.replace(/^(?=.)/gm, '  ');
  const lines = text.replace(/^```.*\n([^]*?)\n```.*$/gm, code).split('\n');
  const joint = (at: number): string => (lines[at] && lines[at - 1] && !LAID_OUT.test(lines[at]) ? ' ' : '\n');
  return lines.map((line, at) => (at ? joint(at) + line : line)).join('');
}

/** Help has no full stop after a lone sentence. That of an abbreviation or an ellipsis stays. */
function withoutStop(text: string): string {
  const several = /[.!?]\s+\S/.test(text.replace(/\b(?:e\.g|i\.e|vs|etc)\.(?=\s+\P{Lu})/gu, ''));
  return several || /(?:\.\.|\betc\.)$/.test(text) ? text : text.replace(/\.$/, '');
}

/** Each line is a command. A caption, a `# comment` or a line outside the fences describes the next. */
function examplesIn(text: string): NonNullable<Doc['examples']> {
  const examples: Doc['examples'] = [];
  const lines = text.replace(/<caption>([^]*?)<\/caption>/, '# $1\n').split(/(?<!\\)\n/);
  let isProse = text.includes('```');
  let description = '';
  for (const line of lines.map((one) => one.replace(/\s*\\\n\s*/g, ' ').trim()).filter(Boolean)) {
    if (line.startsWith('```')) isProse = !isProse;
    else if (isProse || line.startsWith('#')) description = `${description} ${line.replace(/^#\s*/, '')}`.trim();
    else {
      const command = line.replace(/^\$ /, '');
      examples.push(description ? { command, description: withoutStop(description.replace(/:$/, '')) } : command);
      description = '';
    }
  }
  return examples;
}

export function parseDoc(comment: string): Doc {
  const lines = comment.slice(3, -2).split(/\r?\n/);
  const text = lines
    .map((line, at) => (at ? line.replace(/^\s*(?:\*(?: |$))?/, '') : line.trimStart()).trimEnd())
    .join('\n')
    .replace(LINK, (_, target: string, label: string) => label.trim() || target);
  // The blank keeps a tag at the very start from being taken for the prose.
  const [prose = '', ...tags] = `\n${text}`.split(TAG);
  const [first, ...rest] = flow(prose.trim()).split(/\n{2,}/);
  const doc: Doc = {};
  if (first) doc.description = withoutStop(first);
  if (rest.length) doc.details = rest.join('\n\n');
  for (const tag of tags) {
    const [, name, body = ''] = /^@(\w+)([^]*)/.exec(tag)!;
    if (name === 'deprecated') doc.deprecated = withoutStop(flow(body.trim())) || true;
    else if (name === 'example') (doc.examples ??= []).push(...examplesIn(body));
    else if (name === 'remarks') doc.details = [doc.details ?? [], flow(body.trim())].flat().join('\n\n');
  }
  return doc;
}

/** The comments before a node, less one that ends the line of the node before it. */
export function commentsBefore(node: ts.Node): string[] {
  const space = node.getSourceFile().text.slice(node.pos, node.getStart());
  const own = node.pos ? space.replace(/^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)+(?=\r?\n)/, '') : space;
  return own.match(/\/\/.*|\/\*[^]*?\*\//g) ?? [];
}

/** What the last doc comment before any of these nodes says. */
export function docOf(...nodes: ts.Node[]): Doc {
  const comment = nodes.flatMap(commentsBefore).findLast((text) => /^\/\*\*[^/]/.test(text));
  return comment ? parseDoc(comment) : {};
}
