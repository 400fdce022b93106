// What `fromHelp` makes of a page, in a form that is short to write down.
import { parseInto } from 'argclass';
import { fromHelp, type HelpOptions } from 'argclass/dynamic';
import { codes } from './parse.js';

/** An instance less the fields that hold nothing. */
function filled(instance: object): object {
  const entries = Object.entries(instance).filter(
    ([, value]) => value !== undefined && value !== false && value.length !== 0,
  );
  return Object.fromEntries(
    entries.map(([field, value]) => [
      field,
      typeof value === 'object' && !Array.isArray(value) ? filled(value) : value,
    ]),
  );
}

export function reading(page: string, options: HelpOptions = { whole: true }) {
  const warnings: string[] = [];
  const Class = fromHelp(page, { ...options, onWarning: (message) => warnings.push(message) });
  return {
    Class,
    warnings,
    given: (line: string, env = {}) => filled(parseInto(Class, line, { env })),
    refusal: (line: string) => codes(Class, line),
  };
}
