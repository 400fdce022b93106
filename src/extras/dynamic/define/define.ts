import { declarationsOf, decorate, type Verdict } from '../../../core/internal.js';
import { Command, DefinitionError, type CommandClass, type CommandSettings, type Context } from '../../../index.js';
import type { Defaults, Fields, Instance, Strangers } from './defined-instance.js';

/** What `define` takes beside the settings of `@Command`. In each method, `this` is the filled-in instance. */
interface Members<D> {
  /**
   * The default of each field, in place of a class's initialisers: `{ port: 80, tags: [] }`. As with an initialiser,
   * `80` makes the option read a number. Each instance gets its own copy of a list or a map.
   */
  defaults?: D;
  /**
   * Does the command's work, with the filled-in instance as `this`. In a step of a chain, `previous` is what the step
   * before returned.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- one step cannot name the result of another
  run?(context: Context, previous: any): unknown;
  /** Runs before the `run` of this command or of any of its subcommands. */
  beforeRun?(context: Context): unknown;
  /** Runs after the `run` of this command or of any of its subcommands, even if that `run` failed. */
  afterRun?(context: Context): unknown;
  /** Checks the fields together, with the filled-in instance as `this`. Return a message to reject the command line. */
  validate?(): Verdict | Promise<Verdict>;
}

type Names<F> = (keyof F & string) | `${keyof F & string}.${string}` | `../${string}`;
type Checked<F extends Fields> = [Strangers<F>] extends [never]
  ? unknown
  : `argclass: there is no field named '${Strangers<F> & string}'`;

const METHODS = ['run', 'beforeRun', 'afterRun', 'validate'] as const;

/** A default that no instance can change for the next. */
function fresh(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(fresh);
  if (value instanceof Map) return new Map([...value].map(([key, entry]) => [key, fresh(entry)]));
  if (value instanceof Date) return new Date(value);
  if (value instanceof URL) return new URL(value);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, fresh(entry)]));
}

/** `define` with no types, for classes whose fields are known only at run time. */
export function buildClass(
  fields: Iterable<readonly [field: string, decorator: unknown]>,
  settings: CommandSettings & Members<Readonly<Record<string, unknown>>>,
): new () => Record<string, unknown> {
  const { defaults = {}, ...others } = settings;
  const initial = new Map<string, unknown>();
  class Defined {
    [field: string]: unknown;

    constructor() {
      // Defined and not assigned, as class fields are, so that `toString` or `constructor` starts as `undefined` too.
      for (const [field, value] of initial) {
        Object.defineProperty(this, field, {
          value: fresh(value),
          writable: true,
          enumerable: true,
          configurable: true,
        });
      }
    }
  }
  Object.defineProperty(Defined, 'name', { value: typeof settings.name === 'string' ? settings.name : '' });

  const mistakes: string[] = [];
  for (const [field, decorator] of fields) {
    initial.set(field, Object.hasOwn(defaults, field) ? defaults[field] : undefined);
    if (typeof decorator === 'function' && !decorator.prototype) decorate(Defined, decorator, field);
  }
  // A decorator that was called wrongly, or any other function, records nothing.
  const declared = new Set(
    declarationsOf(Defined)
      .at(-1)!
      .map(({ field }) => field),
  );
  for (const field of initial.keys()) {
    if (!declared.has(field)) mistakes.push(`'${field}' needs a decorator, such as Flag() or Option()`);
  }
  for (const field of Object.keys(defaults)) {
    if (!initial.has(field)) mistakes.push(`'defaults' names '${field}', which is not a field`);
  }
  for (const name of METHODS) {
    const method = (others as Record<string, unknown>)[name];
    delete others[name];
    if (method === undefined) continue;
    if (typeof method !== 'function') mistakes.push(`'${name}' must be a function`);
    if (initial.has(name)) mistakes.push(`'${name}' is both a field and a method; rename the field and give it 'long'`);
    Object.defineProperty(Defined.prototype, name, { value: method, writable: true, configurable: true });
  }
  if (mistakes.length) throw new DefinitionError(mistakes.map((mistake) => `define: ${mistake}`));
  decorate(Defined, Command(others));
  return Defined;
}

/**
 * Makes a command class from the usual decorators with no decorator syntax, for plain JavaScript and for Node's type
 * stripping. `settings` takes those of `@Command`, and also `defaults`, `run`, `beforeRun`, `afterRun` and `validate`.
 *
 * @example
 * const Serve = define(
 *   { port: Option({ short: 'p' }), verbose: Flag() },
 *   { name: 'serve', defaults: { port: 80 }, run() { console.log(this.port + 1); } },
 * );
 */
export function define<
  F extends Fields,
  const D extends Defaults<F> = Record<never, never>,
  Negatable extends boolean = false,
  BooleanWords extends boolean = false,
>(
  fields: F & Checked<F>,
  settings?: CommandSettings<Names<F>> & { negatable?: Negatable; booleanWords?: BooleanWords } & Members<
      D & Record<Exclude<keyof D, keyof F>, never>
    > &
    ThisType<Instance<F, D, Negatable, BooleanWords>>,
): new () => Instance<F, D, Negatable, BooleanWords>;
export function define(fields: object, settings: object = {}): CommandClass {
  return buildClass(Object.entries(fields), settings);
}
