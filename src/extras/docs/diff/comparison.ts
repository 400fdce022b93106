import { printable } from '../../../core/internal.js';
import type { BySetting } from '../settings.js';
import type { Scope } from './scope.js';
import type { ManifestCommand, ManifestParameter } from '../manifest/format.js';

/** One difference between two manifests. */
export interface Change {
  /** Whether some command line that worked before now fails or does something else. */
  readonly breaking: boolean;
  /** What changed, starting with the command that it changed in: `ship push: --port is gone`. */
  readonly message: string;
}

/** A change whose message does not yet say where it is. */
export type Finding = readonly [breaking: boolean, text: string];

/**
 * Each entry tells what a change of its setting comes to. Some settings are judged together, by what they do to whole
 * lines: in `names.ts`, in `rules.ts`, in `relations.ts`, or where `parameters.ts` shares words among the arguments.
 */
export type Judges<Setting extends string, Judge> = BySetting<
  Setting,
  Judge,
  'by the names' | 'by the rules' | 'by the relations' | 'by the arguments' | 'changes no line' | 'code'
>;

/** The changes so far. A global option is met again in each subcommand, but what became of it is told once. */
export class Report {
  readonly changes: Change[] = [];
  private readonly met = new Map<object, Set<unknown>>();

  /** Whether these two come together for the first time. */
  isFirst(subject: object, topic: unknown): boolean {
    const topics = this.met.get(subject) ?? new Set();
    this.met.set(subject, topics);
    return !topics.has(topic) && !!topics.add(topic);
  }

  add({ path }: Scope, [breaking, text]: Finding): void {
    this.changes.push({ breaking, message: printable(`${path}: ${text}`) });
  }
}

/** One command, before and after. */
export interface Comparison {
  readonly before: Scope;
  readonly after: Scope;
  readonly report: Report;
  /** What each earlier parameter and command has become, here and in the enclosing commands. */
  readonly heirs: Map<ManifestParameter, ManifestParameter>;
  readonly commandHeirs: Map<ManifestCommand, ManifestCommand>;
}
