import { MASK, clip, mayHaveSecrets, tableAtHand } from '../../../core/internal.js';
import type { Branch, Frame, Parameter, Parse, Supplied, Table } from '../../../core/internal.js';
import type { Problem, ProblemCode, SupplyContext } from '../../../index.js';
import { placeOf, textsOf, type Texts } from '../refusal.js';
import type { Doubt } from '../words.js';
import { ownFields } from './own-options.js';
import { configName, folderOf, type Location } from './places.js';
import type { ConfigFileSettings } from './settings.js';

/** What a config file says about one parameter. */
export interface Setting {
  /** The command whose part of the file says it. The setting holds only if that command is chosen. */
  readonly scope: Table;
  readonly parameter: Parameter;
  /** `undefined` asks for the default, whatever weaker files say. */
  readonly value: Supplied | undefined;
  /** The file, line and key, for messages. */
  readonly origin: string;
  /** The folder that a path in the value starts from, if that is not the call's. */
  readonly cwd: string | undefined;
  /** Set for `--no-tag --tag a`, which leaves nothing of what weaker files give a merged list. */
  readonly startsAfresh?: boolean;
}

/** Past this, the file is probably not a config file at all. */
const MOST_COMPLAINTS = 50;

/** One config file while it is being read: what its readers need to know, and where they put what they find. */
export class ConfigSource {
  readonly settings: Setting[] = [];
  readonly say: Texts;
  /** The command that has the plugin. */
  readonly top: Table;
  readonly configName: string;
  /** Whether the reader had to stop at a fault in the text. */
  isMalformed = false;
  private problems: Problem[] = [];
  private readonly warnings = new Set<string>();
  private readonly ownFields: readonly string[];
  private secrets: boolean | undefined;
  private folder: string | undefined;

  constructor(
    readonly location: Location,
    readonly plugin: ConfigFileSettings,
    readonly context: SupplyContext,
  ) {
    this.say = textsOf(context);
    this.top = context.table as Table;
    this.configName = configName(plugin, context);
    this.ownFields = ownFields(plugin, this.top);
  }

  get hasProblems(): boolean {
    return this.problems.length > 0;
  }

  get isHopeless(): boolean {
    return this.problems.length >= MOST_COMPLAINTS;
  }

  /** Whether messages must keep from quoting the file. */
  get isGuarded(): boolean {
    return (this.secrets ??= mayHaveSecrets(this.top));
  }

  /**
   * What a file sets when it names a parameter in the part for `scope`, if it may. It cannot steer the plugin, nor reach
   * above the plugin's command. A shared global is set through the outermost command within reach that has it.
   */
  settable(named: Parameter, scope: Table): Parameter | undefined {
    const { depth } = this.top;
    const original = named.shared ?? named;
    let parameter = original.depth >= depth ? original : undefined;
    for (let table = scope; original.depth < depth && table.depth >= depth; table = table.branch!.owner) {
      parameter = table.parameters.find(({ shared }) => shared === original) ?? parameter;
    }
    if (!parameter?.declaration || parameter.kind === 'rest') return undefined;
    return parameter.depth === depth && this.ownFields.includes(parameter.field) ? undefined : parameter;
  }

  /** The table of a subcommand or step. A lazy command, or any under an asynchronous `create`, has one only if the command line chose it. */
  open(branch: Branch): Table | undefined {
    // A default command has two branches, with and without its name, which share one declaration.
    const chosen = (this.context.frames as Frame[]).find(
      ({ table }) => table.branch?.declaration === branch.declaration,
    );
    const Class = branch.Class ?? chosen?.table.Class;
    return tableAtHand(branch, this.context.parse as Parse, Class) ?? chosen?.table;
  }

  add(setting: Omit<Setting, 'cwd'>): void {
    if (this.plugin.relativeTo === 'file') this.folder ??= folderOf(this.location);
    this.settings.push({ ...setting, cwd: this.folder });
  }

  place(line: number | undefined): string {
    return placeOf(this.location.name, line, this.say);
  }

  warn(place: string, warning: string): void {
    if (this.warnings.size < MOST_COMPLAINTS) this.warnings.add(this.say.inFile(place, warning));
  }

  readonly doubt: Doubt = (line, warning) => this.warn(this.place(line), warning);

  /** Warns of a name that is one of `deprecatedAliases`. */
  warnOfAlias(line: number | undefined, old: string, current: string): void {
    const { say } = this;
    this.warn(this.place(line), say.isDeprecated(old, say.useInstead(current)));
  }

  /** Notes a fault in the file. */
  complain(place: string, problem: string, hints: readonly string[] = [], code: ProblemCode = 'invalid-source'): void {
    if (!this.isHopeless) this.problems.push({ code, message: this.say.inFile(place, problem), hints });
  }

  didYouMean(guesses: readonly string[]): string[] {
    const { say } = this;
    return guesses.length ? [say.didYouMean(say.or(guesses.map((guess) => `'${guess}'`)))] : [];
  }

  /** Notes a name that the program does not have, as `unknownKeys` says. Guessing takes time, so `describe` may not be called. */
  noteUnknown(line: number | undefined, describe: () => [problem: string, hints: readonly string[]]): void {
    const { unknownKeys = 'error' } = this.plugin;
    if (unknownKeys === 'ignore' || this.isHopeless) return;
    if (unknownKeys === 'warn' && this.warnings.size >= MOST_COMPLAINTS) return;
    const [problem, hints] = describe();
    if (unknownKeys === 'warn') this.warn(this.place(line), this.say.unknownIgnored(problem, hints[0]));
    else this.complain(this.place(line), problem, hints);
  }

  /** A word for a message. It may be a secret that has lost its option, unless it is a slip away from a name. */
  shownWord(word: string, guesses: readonly string[] = []): string {
    const isSlip = guesses.some((guess) => word.length <= guess.length + 1);
    return this.isGuarded && !isSlip ? MASK : clip(word);
  }

  /** Drops all that was found, for a file that turns out to be in another format. */
  forgetFindings(): void {
    this.settings.length = 0;
    this.problems = [];
    this.warnings.clear();
  }

  reportFindings(): void {
    for (const warning of this.warnings) this.context.warn(warning);
    for (const problem of this.problems) this.context.report(problem);
  }
}
