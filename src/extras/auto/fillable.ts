// The decorators of `argclass/auto` at run time. The build plugin follows each use with a call of `['~fill']`, which
// gives the core's decorator. One that is applied as it is has not been through the plugin.
import { declarationsOf, isClass } from '../../core/internal.js';
import { Command, DefinitionError, type CommandClass } from '../../index.js';
import { collectionDecorator, withFewest, withJoining, type Collection } from './collections.js';

type Settings = Record<string, unknown>;
type Decorator = (...args: unknown[]) => unknown;

/** What the plugin works out. Built programs depend on this form. */
interface Filled extends Settings {
  /** For `@Group` and `@Subcommand`, their first argument. */
  Class?: unknown;
  /** For a subcommand whose class has no decorator of its own, what that class's doc comment says. */
  command?: Settings;
  /** What the field holds in place of the parser's list or map. */
  collection?: Collection;
  /** The fewest entries of a list such as `[string, ...string[]]`. */
  fewest?: number;
  /** Whether `type` makes a whole Set or Record of each use, and these add up. */
  joins?: boolean;
}

function refuse(name: string, [target, key]: unknown[]): never {
  const place =
    typeof key === 'object'
      ? (key as DecoratorContext).name
      : ((key as string | undefined) ?? (target as CommandClass).name);
  throw new DefinitionError([
    `@${name} on '${String(place)}' is from 'argclass/auto', which needs a build step, and this file was compiled without it. ` +
      'In place of tsc, run `argclass build`. ' +
      "In jest, use the transform 'argclass/jest'. " +
      'With no build, run `node --import argclass/register`. ' +
      "In a bundler or vitest, add a plugin from 'argclass/build', such as argclass.vite(). " +
      'node_modules/argclass/docs/toolchains.md lists every tool. ' +
      `If the build step did run, it did not recognise this decorator: import ${name} from 'argclass' instead, and write out its settings.`,
  ]);
}

/** The written settings, with the short forms spelt out. */
function writtenIn(name: string, [first, second]: unknown[]): Filled {
  const isList = Array.isArray(first);
  if (name === 'Group' || name === 'Subcommand') {
    if (second || isList || typeof first === 'function') return { ...(second as Settings), Class: first };
  } else if (isList || (first !== undefined && typeof first !== 'object')) {
    return { [isList && name === 'Argument' ? 'choices' : 'nargs']: first };
  }
  return (first ?? {}) as Settings;
}

/** The settings that a class does not state itself. One from a built package may, though its `.d.ts` does not show it. */
function unstated(command: Settings, Class: CommandClass): Settings {
  const own = declarationsOf(Class).at(-1)!;
  const stated = own.flatMap(({ decorator, args }) => (decorator === 'Command' ? Object.keys(args[0] ?? {}) : []));
  return Object.fromEntries(Object.entries(command).filter(([setting]) => !stated.includes(setting)));
}

/** Has a class take its doc comment as `@Command` would, at once or when a function gives it. */
function describe(source: unknown, command: Settings): unknown {
  const described = (Class: unknown): unknown => {
    if (isClass(Class)) Command(unstated(command, Class))(Class);
    return Class;
  };
  const given = (source as () => unknown).bind(undefined);
  if ('prototype' in (source as object)) return described(source);
  return () => {
    const result = given();
    return result instanceof Promise ? result.then(described) : described(result);
  };
}

/** A decorator that also gives the class that it stands in or on these settings, before any that are written. */
function withCommand(decorator: Decorator, command: Settings): Decorator {
  return (target, key, ...rest) => {
    const onClass = Command(command) as Decorator;
    if (typeof key === 'object') onClass(undefined, { ...key, kind: 'class', private: false });
    else onClass(key === undefined ? target : (target as object).constructor);
    return decorator(target, key, ...rest);
  };
}

/** The core's decorator for these settings. */
function decoratorFor(core: Decorator, filled: Filled): Decorator {
  const { Class, command, collection, fewest, joins, ...others } = filled;
  let settings: Settings = others;
  if (command && settings['load']) settings['load'] = describe(settings['load'], command);
  if (Class) return core(command ? describe(Class, command) : Class, settings) as Decorator;
  if (fewest) settings = withFewest(settings, fewest);
  if (joins) settings = withJoining(settings);
  return collection ? collectionDecorator(core, settings, collection) : (core(settings) as Decorator);
}

export function fillable<Signature>(name: string, core: unknown): Signature {
  const filler = (args: unknown[]) => (filled: Filled, own?: Settings) => {
    for (const [setting, value] of Object.entries(writtenIn(name, args)))
      if (value !== undefined) filled[setting] = value;
    const decorator = decoratorFor(core as Decorator, filled);
    return own ? withCommand(decorator, own) : decorator;
  };
  const factory = (...args: unknown[]): unknown => {
    const [target, key] = args;
    const isBare =
      typeof key === 'string' ||
      'addInitializer' in Object(key) ||
      (name === 'Command' && typeof target === 'function');
    if (isBare) refuse(name, args);
    return Object.assign((...call: unknown[]) => refuse(name, call), { '~fill': filler(args) });
  };
  return Object.assign(factory, { '~fill': filler([]) }) as Signature;
}
