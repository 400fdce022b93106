import { buildApplication, buildCommand, numberParser, run } from '@stricli/core';

let result;
const text = { kind: 'parsed', parse: String, optional: true, brief: '' };
const command = buildCommand({
  func: (flags, ...files) => void (result = { flags, files }),
  parameters: {
    flags: {
      verbose: { kind: 'boolean', brief: '' },
      force: { kind: 'boolean', brief: '' },
      name: text,
      output: text,
      mode: text,
      port: { ...text, parse: numberParser },
      include: { ...text, variadic: true },
    },
    aliases: { v: 'verbose', f: 'force', I: 'include' },
    positional: { kind: 'array', parameter: { parse: String, brief: '' } },
  },
  docs: { brief: '' },
});
const app = buildApplication(command, { name: 'cli' });
// Given the real process, stricli would open its streams, which no other program here does.
const context = { process: { stdout: { write() {} }, stderr: { write() {} } } };

// stricli has no call that only parses, and none that is synchronous.
export const parse = (words) => run(app, words, context);
export const normalise = () => ({ ...result.flags, files: result.files });
