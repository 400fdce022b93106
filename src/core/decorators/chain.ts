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
 * Declares ordered, repeatable steps. Keys are exact spellings, and the field gets one instance per use.
 * `run` calls each step's `run(context, previous)` with the result of the step before.
 *
 * - `@Chain({ '-i': Read, '-sort': Sort }) steps!: (Read | Sort)[]`: `-i a.csv -sort name -sort age`
 */
export const Chain = /* @__PURE__ */ createDecorator<ChainDecorator>('Chain');
