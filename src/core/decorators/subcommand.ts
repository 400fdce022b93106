import type { FieldDecorator, FixedClaim } from './field-check.js';
import type { OneError, Say } from './mistakes.js';
import type { ListingSettings } from './parameter-settings.js';
import { createDecorator, type CommandClass } from './protocol.js';

/** The settings of `@Subcommand`. */
export interface SubcommandSettings extends ListingSettings {
  /**
   * The word that chooses the subcommand. The default is the field's name in kebab-case, so `listAll` is `list-all`.
   */
  name?: string;
  /** More names that choose the subcommand, such as `['rm']` for `remove`. */
  aliases?: readonly string[];
  /** Old names that still work but print a warning. Help and Tab completion leave these names out. */
  deprecatedAliases?: readonly string[];
  /** Chooses this subcommand when the command line names none, so that `app --port 80` means `app serve --port 80`. */
  default?: boolean;
}

type Holds<T> = FieldDecorator<FixedClaim<T, "this field cannot hold the subcommand's class", never>>;

/** Only `experimentalDecorators` can read a class from the field's type. As an alias, tsc can write it in a `.d.ts`. */
type FromField = {
  (prototype: object, field: string): void;
  (value: unknown, context: DecoratorContext): Say<'name the class, as in @Subcommand(Class)'>;
};

interface SubcommandFactory {
  <T extends object>(Class: CommandClass<T> | (() => CommandClass<T>), settings?: SubcommandSettings): Holds<T>;
  <T extends object>(
    settings: SubcommandSettings & {
      /**
       * Loads the subcommand's class only when it is needed, which keeps the program's start fast. Loading needs `run` or
       * `parseIntoAsync`. The parent's help lists the subcommand without loading it, so give `description` here too. With
       * `argclass/auto`, the class's doc comment is enough.
       *
       * - `@Subcommand({ load: async () => (await import('./log.js')).Log }) log?: Log`
       */
      load: () => Promise<CommandClass<T>>;
    },
  ): Holds<T>;
  // tsc reports bad settings against the last signature, which must not blame a sound `load`.
  (
    settings?: SubcommandSettings & {
      /** Loads the subcommand's class only when it is needed. Loading needs `run` or `parseIntoAsync`. */
      load?: () => Promise<CommandClass>;
    },
  ): FromField;
}

/**
 * Declares a subcommand, which is named after the field. If the command line chooses the subcommand, the field holds a
 * filled-in instance of its class. Otherwise the field stays `undefined`.
 *
 * - `@Subcommand(Add) add?: Add`: `git add a.txt`
 * - `@Subcommand(() => Add) add?: Add`, for a class that an import cycle defines later
 * - `@Subcommand({ load: async () => (await import('./log.js')).Log, description: 'Show history' }) log?: Log`
 */
export const Subcommand = /* @__PURE__ */ createDecorator<OneError & FromField & SubcommandFactory>('Subcommand');
