import arg from 'arg';

const spec = {
  '--verbose': Boolean,
  '--force': Boolean,
  '--name': String,
  '--output': String,
  '--mode': String,
  '--port': Number,
  '--include': [String],
  '-v': '--verbose',
  '-f': '--force',
  '-I': '--include',
};

export const parse = (argv) => arg(spec, { argv });
export const normalise = (result) =>
  Object.fromEntries(Object.entries(result).map(([key, value]) => [key === '_' ? 'files' : key.slice(2), value]));
