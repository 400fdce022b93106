// The one file that knows how standard and experimental decorators are called, and where their records are kept.
import { DefinitionError } from '../errors/errors.js';

/** Any class that argclass can fill in. If the constructor has parameters, pass the option `create` to the call. */
export type CommandClass<T extends object = object> = new (...args: never[]) => T;

export type DecoratorName = 'Command' | 'Flag' | 'Option' | 'Argument' | 'Subcommand' | 'Chain' | 'Group' | 'Rest';

/** One use of a decorator, as written. The compiler does all the checking. */
export interface Declaration {
  readonly decorator: DecoratorName;
  readonly field: string;
  /** What the decorator was called with. */
  readonly args: readonly unknown[];
  /** What it stands on: `field`, `class`, `static field`, `method` and so on. */
  readonly place: string;
  /** The only way into a `#private` field. */
  readonly access: { get(instance: object): unknown; set(instance: object, value: unknown): void } | undefined;
  /** Set under `experimentalDecorators` alone: where reflect-metadata keeps the field's type. */
  readonly prototype: object | undefined;
}

type Holder = Record<string | symbol, unknown>;

// A registered symbol, so that every copy of the library reads the same records.
const RECORDS = Symbol.for('argclass.declarations');

// tsc passes no `context.metadata` unless this symbol exists before the class does. The fallback is the one
// that esbuild, SWC and Babel use. package.json must not say `sideEffects: false`, or bundlers drop this line.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

// The static method that the build plugin writes in place of a class's decorators. Built programs depend on its form.
const LOWERED = 'argclass:declare';
type Lowered = (declare: (decorator: unknown, field?: string, access?: Declaration['access']) => void) => void;

function own(holder: unknown, key: string | symbol): unknown {
  return holder && Object.hasOwn(holder, key) ? (holder as Holder)[key] : undefined;
}

function record(holder: object, declaration: Declaration): void {
  if (!own(holder, RECORDS)) Object.defineProperty(holder, RECORDS, { value: [] });
  ((holder as Holder)[RECORDS] as Declaration[]).push(declaration);
}

function isContext(value: unknown): value is DecoratorContext {
  return typeof value === 'object' && value !== null && 'addInitializer' in value;
}

function apply(decorator: DecoratorName, args: readonly unknown[], call: unknown[]): void {
  const context = call[1];
  if (!isContext(context)) return applyExperimental(decorator, args, call);
  if (!context.metadata)
    throw new DefinitionError([`@${decorator} needs decorator metadata (TypeScript 5.2 or later)`]);
  const member = context as ClassFieldDecoratorContext;
  const kind = context.kind === 'accessor' ? 'field' : context.kind;
  record(context.metadata, {
    decorator,
    field: String(context.name),
    args,
    place: typeof context.name === 'symbol' ? 'symbol' : member.static ? `static ${kind}` : kind,
    access: member.private ? member.access : undefined,
    prototype: undefined,
  });
}

function applyExperimental(
  decorator: DecoratorName,
  args: readonly unknown[],
  [target, key, descriptor]: unknown[],
): void {
  const onClass = typeof target === 'function';
  let place = typeof (descriptor as PropertyDescriptor | undefined)?.value === 'function' ? 'method' : 'field';
  if (typeof descriptor === 'number') place = 'parameter';
  else if (typeof key === 'symbol') place = 'symbol';
  else if (onClass) place = key === undefined ? 'class' : `static ${place}`;
  // On the prototype, which is all that a class decorator's wrapper may keep of the class.
  record(onClass ? (target.prototype as object) : (target as object), {
    decorator,
    field: typeof key === 'string' ? key : '',
    args,
    place,
    access: undefined,
    prototype: target as object,
  });
}

/**
 * Makes a decorator that works under both protocols, with or without parentheses. In `Signature`, the form without
 * must come first: tsc would otherwise drop the context to fit the form that takes settings.
 */
export function createDecorator<Signature>(decorator: DecoratorName): Signature {
  // For these two, a lone class is the thing to hold, not the thing decorated.
  const holdsClass = decorator === 'Subcommand' || decorator === 'Group';
  return ((...args: unknown[]): unknown => {
    const bare = isContext(args[1]) || typeof args[1] === 'string' || (typeof args[0] === 'function' && !holdsClass);
    return bare ? apply(decorator, [], args) : (...call: unknown[]): void => apply(decorator, args, call);
  }) as Signature;
}

/** Applies a decorator to a field of a finished class, or with no `field` to the class, as standard syntax would. */
export function decorate(Class: object, decorator: unknown, field?: string, access?: Declaration['access']): void {
  const kind = field === undefined ? 'class' : 'field';
  const context = { kind, name: field, metadata: Class, addInitializer: null, private: access, access };
  (decorator as (value: unknown, context: object) => void)(undefined, context);
}

/** What holds the records of a class that the build plugin lowered. Its decorators are applied now, once. */
function lowered(Class: object): object | undefined {
  const method = own(Class, LOWERED) as (Lowered & { holder?: object }) | undefined;
  if (method && !method.holder) {
    const holder = {};
    method.call(Class, (...use) => decorate(holder, ...use));
    method.holder = holder;
  }
  return method?.holder;
}

/** The declarations of a class and its bases: one list per class, the furthest base first. */
export function declarationsOf(Class: CommandClass): Declaration[][] {
  const lists: Declaration[][] = [];
  const links = new Set<unknown>([Class]);
  const seen = new Set<unknown>([undefined]);
  // A set's loop also visits what is added during it.
  for (const link of links) {
    if (typeof link !== 'function') continue;
    const prototype = link.prototype as object | undefined;
    let declarations: Declaration[] = [];
    for (const holder of [own(link, METADATA), lowered(link), link, prototype]) {
      const list = own(holder, RECORDS) as Declaration[];
      if (!seen.has(list)) declarations = declarations.concat(list);
      seen.add(list);
    }
    lists.unshift(declarations);
    // A wrapper leads to the class that it wraps, and to its base, through the prototype alone.
    links.add(own(prototype, 'constructor')).add(Object.getPrototypeOf(link));
    if (prototype) links.add(own(Object.getPrototypeOf(prototype), 'constructor'));
  }
  return lists;
}

/** The field's type as `emitDecoratorMetadata` recorded it, if the program has loaded reflect-metadata. */
export function designType({ prototype, field }: Declaration): unknown {
  const reflect = Reflect as { getMetadata?(name: string, target: object, field: string): unknown };
  return prototype && reflect.getMetadata?.('design:type', prototype, field);
}

export function readField({ access, field }: Declaration, instance: object): unknown {
  return access ? access.get(instance) : (instance as Record<string, unknown>)[field];
}

export function writeField({ access, field }: Declaration, instance: object, value: unknown): void {
  if (access) access.set(instance, value);
  else (instance as Record<string, unknown>)[field] = value;
}
