import type { FieldDecorator, FixedClaim } from './field-check.js';
import { createDecorator, type CommandClass } from './protocol.js';

type ChainDecorator = <Steps extends Record<string, CommandClass>>(
  steps: Steps,
) => FieldDecorator<
  FixedClaim<
    (Steps[keyof Steps] extends CommandClass<infer Step> ? Step : never)[],
    '@Chain needs a list field that can hold every step',
    never
  > & { always: true }
>;

/**
 * Declares steps: commands that may be typed many times and in any order on one command line. Each key is the exact
 * word that starts a step, and each value is the step's class. The field gets one instance for each step that is typed,
 * in order. `run` calls each step's `run(context, previous)` with the result of the step before.
 *
 * - `@Chain({ '-i': Read, '-sort': Sort }) steps!: (Read | Sort)[]`: `-i a.csv -sort name -sort age`
 */
export const Chain = /* @__PURE__ */ createDecorator<ChainDecorator>('Chain');
