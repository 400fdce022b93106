// A usage line as a tree, and what can be worked out from any such tree.

export interface Atom {
  /**
   * A `word` is not yet understood. `options` stands for any listed option, `commands` for any listed command, and
   * `rest` for the words after `--`.
   */
  readonly type: 'word' | 'option' | 'options' | 'argument' | 'rest' | 'command' | 'commands';
  /** A spelling, a command's name, or a placeholder without its angle brackets. */
  readonly text: string;
}

export interface Branching {
  /** `a b`, `a | b`, `[a]` and `a...`. The last two have one part. */
  readonly type: 'all' | 'any' | 'maybe' | 'many';
  readonly of: readonly Node[];
}

export type Node = Atom | Branching;

/** One way to use a command. */
export interface Form {
  readonly line: number;
  readonly items: readonly Node[];
}

export const all = (of: readonly Node[]): Node => ({ type: 'all', of });
export const any = (of: readonly Node[]): Node => ({ type: 'any', of });
export const maybe = (node: Node): Node => ({ type: 'maybe', of: [node] });
export const many = (node: Node): Node => ({ type: 'many', of: [node] });

export function atomsOf(node: Node): Atom[] {
  const atoms: Atom[] = [];
  const collect = (part: Node): unknown => ('of' in part ? part.of.forEach(collect) : atoms.push(part));
  collect(node);
  return atoms;
}

export function has(node: Node, ...types: Atom['type'][]): boolean {
  return atomsOf(node).some(({ type }) => types.includes(type));
}

export function mapAtoms(node: Node, change: (atom: Atom) => Node): Node {
  return 'of' in node ? { type: node.type, of: node.of.map((part) => mapAtoms(part, change)) } : change(node);
}

/** How often each atom of a type can be on one line at most, by its text. */
export function mostUses(node: Node, type: Atom['type']): Map<string, number> {
  if (!('of' in node)) return new Map(node.type === type ? [[node.text, 1]] : []);
  const most = new Map<string, number>();
  for (const [text, count] of node.of.flatMap((part) => [...mostUses(part, type)])) {
    const earlier = most.get(text) ?? 0;
    most.set(text, node.type === 'many' ? Infinity : node.type === 'any' ? Math.max(earlier, count) : earlier + count);
  }
  return most;
}
