// Writes one class.
import { kebab } from '../../../core/internal.js';
import { decorated, key, literal, properties, todo } from '../../../extras/docs/internal.js';
import type { Habit } from '../habits/habit.js';
import type { Command, Parameter, Todo } from '../model.js';
import { describe, fieldLines } from './field.js';
import { DOTTED_KEYS, NUMBER_OR_TEXT, VERSION_NAME } from './helpers.js';
import type { FieldNames } from './names.js';
import type { ClassPlan } from './plan.js';

/** A class or a helper, as source. */
export interface Written {
  readonly name: string;
  readonly lines: string[];
  /** What it needs of `argclass/auto`. */
  readonly imports: Set<string>;
  /** The classes and helpers that it names. */
  readonly needs: string[];
  /** Each TODO, after the place where it stands: `ship push: port: …`. */
  readonly todos: string[];
}

const ABOVE_HABITS =
  '// What now behaves differently, with made-up examples. The manual has more: node_modules/argclass/docs/migrating.md';

function heldBy(plan: ClassPlan | undefined): Parameter[] {
  return plan ? [...plan.parameters, ...heldBy(plan.base)] : [];
}

class ClassWriter {
  readonly imports = new Set<string>();
  readonly needs: string[] = [];
  readonly todos: string[] = [];

  constructor(
    private readonly plan: ClassPlan,
    private readonly plans: readonly ClassPlan[],
    private readonly names: FieldNames,
    private readonly habits: readonly Habit[],
  ) {}

  #todoLines(indent: string, texts: readonly Todo[], field?: string): string[] {
    const place = this.plan.path.join(' ') + (field === undefined ? '' : `: ${field}`);
    this.todos.push(...texts.map((text) => `${place}: ${text}`));
    return texts.map((text) => todo(indent, text));
  }

  #habitLines(): string[] {
    const lines = this.habits.flatMap(({ text, example }) => {
      this.todos.push(`${this.plan.path.join(' ')}: ${text} Example: ${example}`);
      return [todo('', text), `//   Example: ${example}`];
    });
    return lines.length ? [ABOVE_HABITS, ...lines] : [];
  }

  /** Whether another command has this one's version, as a default command has that of the command above. */
  #sharesVersion({ settings: { version } }: Command): boolean {
    return !!version && this.plans.some((other) => other !== this.plan && other.command?.settings.version === version);
  }

  #parameter(parameter: Parameter): string[] {
    const { plan, plans, names } = this;
    const field = names.get(parameter)!;
    const reference = (other: string): string => {
      const held = heldBy(plan).find((one) => one.key === other);
      return held ? names.get(held)! : `../${names.get(plan.globals.find((one) => one.key === other)!)}`;
    };
    const below = plans.filter((other) => plan.path.every((word, at) => other.path[at] === word));
    const rivals = below
      .filter((other) => heldBy(other).includes(parameter) || parameter.settings.global)
      .flatMap(heldBy);
    const hasRival = !!parameter.excludes || rivals.some(({ excludes }) => excludes?.includes(parameter.key));
    this.imports.add(parameter.kind);
    if (parameter.item === 'number or text') this.needs.push(NUMBER_OR_TEXT.name);
    return [
      ...this.#todoLines('  ', parameter.todos, field),
      ...fieldLines(parameter, field, { dialect: plan.dialect, reference, hasRival }),
    ];
  }

  #subcommand(command: Command): string[] {
    const { name, aliases, isDefault, listing, summary } = command;
    const field = this.names.get(command)!;
    const Class = this.plans.find((plan) => plan.command === command)!.name;
    const { comment, description } = describe('  ', summary);
    const settings = properties({
      name: kebab(field) === name ? undefined : name,
      aliases: aliases.length ? aliases : undefined,
      default: isDefault || undefined,
      ...listing,
      description,
    });
    this.imports.add('Subcommand');
    this.needs.push(Class);
    return [...comment, ...decorated('  ', 'Subcommand', settings, `${key(field)}?: ${Class};`)];
  }

  #run(handler: Todo): string[] {
    const message = literal(`${this.plan.path.join(' ')}: not written yet`);
    this.imports.add('CommandError');
    return ['  run(): void {', ...this.#todoLines('    ', [handler]), `    throw new CommandError(${message});`, '  }'];
  }

  #head(start: string, dotted: readonly string[]): string[] {
    const { command, path } = this.plan;
    if (!command) return [start];
    const { comment, description } = describe('', command.description);
    const settings = properties({
      name: path.length === 1 ? command.name : undefined,
      description,
      ...command.settings,
    });
    const todos = [...command.todos];
    if (this.#sharesVersion(command)) {
      if (command.settings.version === this.plans.at(-1)!.command!.settings.version) {
        settings[settings.findIndex((setting) => setting.startsWith('version:'))] = `version: ${VERSION_NAME}`;
        this.needs.push(VERSION_NAME);
      } else todos.push('Another class has this version too. Keep it in one constant.');
    }
    if (dotted.length) {
      settings.push(`plugins: [${DOTTED_KEYS.name}(${dotted.map(literal).join(', ')})]`);
      this.needs.push(DOTTED_KEYS.name);
    }
    if (settings.length) this.imports.add('Command');
    const lines = settings.length ? decorated('', 'Command', settings, start) : [start];
    return [...this.#todoLines('', todos), ...this.#habitLines(), ...comment, ...lines];
  }

  /** The spellings of the dotted records of the whole program. The root's plugin sees every word, a default command's too. */
  #dottedSpellings(): string[] {
    if (this.plan !== this.plans.at(-1)) return [];
    const records = this.plans.flatMap(({ parameters }) => parameters).filter(({ isDotted }) => isDotted);
    return [...new Set(records.flatMap(({ spellings }) => spellings))];
  }

  write(): Written {
    const { name, base, command, parameters } = this.plan;
    const dotted = this.#dottedSpellings();
    const modifiers = !command ? 'export abstract' : this.plan === this.plans.at(-1) ? 'export default' : 'export';
    const head = this.#head(`${modifiers} class ${name}${base ? ` extends ${base.name}` : ''} {`, dotted);
    const parts = [
      parameters.flatMap((parameter) => this.#parameter(parameter)),
      command?.commands.flatMap((subcommand) => this.#subcommand(subcommand)) ?? [],
      command?.handler ? this.#run(command.handler) : [],
    ];
    const body = parts.filter(({ length }) => length).flatMap((part, at) => (at ? ['', ...part] : part));
    const { imports, todos } = this;
    const needs = [...(base ? [base.name] : []), ...this.needs];
    return { name, lines: [...head, ...body, '}'], imports, needs, todos };
  }
}

/** @param habits They are listed above the root, which is the last class. */
export function writeClasses(plans: readonly ClassPlan[], names: FieldNames, habits: readonly Habit[]): Written[] {
  return plans.map((plan) => new ClassWriter(plan, plans, names, plan === plans.at(-1) ? habits : []).write());
}
