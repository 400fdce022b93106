import type { Branch, Parameter, Supplied, Table } from '../../../core/internal.js';
import type { ProblemCode, SupplyContext } from '../../../index.js';
import { placeOf, textsOf, type Texts } from '../refusal.js';
import { mayHoldSecrets } from '../secrets.js';

/** What a config file says about one parameter. */
export interface Setting {
  /** The command whose part of the file says it. The setting holds only if that command is chosen. */
  readonly scope: Table;
  readonly parameter: Parameter;
  /** `undefined` asks for the default, whatever weaker files say. */
  readonly value: Supplied | undefined;
  /** The file, line and key, for messages. */
  readonly origin: string;
}

/** Past this, the file is probably not a config file at all. */
const MOST_COMPLAINTS = 50;

/** One config file while it is being read: what its readers need to know, and where they put what they find. */
export class ConfigSource {
  readonly settings: Setting[] = [];
  readonly say: Texts;
  /** The command that has the plugin. */
  readonly top: Table;
  private complaints = 0;
  private secrets: boolean | undefined;

  constructor(
    private readonly name: string,
    private readonly context: SupplyContext,
    /** The fields of the plugin's own options. */
    private readonly own: readonly (string | undefined)[],
  ) {
    this.say = textsOf(context);
    this.top = context.table as Table;
  }

  get isHopeless(): boolean {
    return this.complaints >= MOST_COMPLAINTS;
  }

  /** Whether messages must keep from quoting the file. */
  get isGuarded(): boolean {
    return (this.secrets ??= mayHoldSecrets(this.context));
  }

  /** Whether a file can set a parameter. It cannot steer the plugin, nor reach above the plugin's command. */
  canSet({ kind, declaration, depth, field }: Parameter): boolean {
    const reachable = depth === this.top.depth ? !this.own.includes(field) : depth > this.top.depth;
    return reachable && kind !== 'rest' && !!declaration;
  }

  /** The table of a subcommand or step. A lazy command has one only if the command line chose it. */
  open(branch: Branch): Table | undefined {
    // A default command has two branches, with and without its name, which share one declaration.
    const chosen = (this.context.tables as Table[]).find((table) => table.branch?.declaration === branch.declaration);
    const Class = branch.Class ?? chosen?.Class;
    return Class && (this.context.compile(branch, Class) as Table);
  }

  place(line: number | undefined): string {
    return placeOf(this.name, line, this.say);
  }

  warn(place: string, warning: string): void {
    this.context.warn(this.say.inFile(place, warning));
  }

  /** Reports a fault in the file, with the names that may have been meant. */
  complain(
    place: string,
    problem: string,
    guesses: readonly string[] = [],
    code: ProblemCode = 'invalid-source',
  ): void {
    const { say } = this;
    if (this.isHopeless) return;
    this.complaints++;
    const hints = guesses.length ? [say.didYouMean(say.or(guesses.map((guess) => `'${guess}'`)))] : [];
    this.context.report({ code, message: say.inFile(place, problem), hints });
  }
}
