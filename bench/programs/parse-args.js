import { parseArgs } from 'node:util';

const options = {
  verbose: { type: 'boolean', short: 'v' },
  force: { type: 'boolean', short: 'f' },
  name: { type: 'string' },
  output: { type: 'string' },
  mode: { type: 'string' },
  port: { type: 'string' },
  include: { type: 'string', short: 'I', multiple: true },
};

export const parse = (args) => parseArgs({ args, options, allowPositionals: true });
export const normalise = ({ values, positionals }) => ({ ...values, port: Number(values.port), files: positionals });
