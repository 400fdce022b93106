import type { FieldDecorator, FixedClaim } from './field-check.js';
import type { OneError } from './mistakes.js';
import { createDecorator } from './protocol.js';

/** The settings of `@Rest`. */
export interface RestSettings {
  /** Collects all the words after `--`, and no others. */
  afterDashes?: boolean;
  /**
   * Collects only the unknown options that pass this test, such as `/^--inspect/`. The test gets the whole word, with
   * any `=value`. Other unknown words are still errors.
   */
  match?: RegExp | ((word: string) => boolean);
  /** The text that help shows for the collected words. */
  description?: string;
  /** Longer text that follows the description in `--help` and in manuals. `-h` leaves this text out. */
  details?: string;
  /** What help calls the collected words. The default is the field's name in kebab-case. */
  valueName?: string;
  /** Leaves the collected words out of help. */
  hidden?: boolean;
}

type Words = FieldDecorator<FixedClaim<string[], '@Rest needs a string[] field', never> & { always: true }>;

type RestDecorator = OneError & Words & ((settings?: RestSettings) => Words);

/**
 * Collects, in order, the words that no other parameter takes: unknown options and surplus arguments. Use it to pass
 * words on to another program. A misspelt option is collected too, unless you set `match` or `afterDashes`.
 *
 * - `@Rest() others!: string[]`: `--inspect a.js` gives `['--inspect', 'a.js']`
 * - `@Rest({ afterDashes: true }) forwarded!: string[]`: `-- --watch` gives `['--watch']`
 */
export const Rest = /* @__PURE__ */ createDecorator<RestDecorator>('Rest');
