import { writeLine } from '../writer/write-line.js';
import { ProcessHost } from './host.js';
import type { ParseOptions } from './options.js';

/**
 * Returns the command-line words that parse back to an equal instance. Use them to start a worker or to repeat a run. A
 * field that has its default value is left out, unless the words need it to parse back the same. The values of `secret`
 * parameters are included, so clear those before you log the words.
 *
 * @throws A `DefinitionError` that names the field, if no words can give its value.
 * @example
 * fork(worker, toArgv(Object.assign(cli, { shard: 2 })));
 */
export function toArgv(instance: object, options?: Pick<ParseOptions, 'env' | 'create'>): string[] {
  return writeLine(instance, new ProcessHost([], options));
}
