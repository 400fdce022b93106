import minimist from 'minimist';

export const parse = (words) =>
  minimist(words, {
    boolean: ['verbose', 'force'],
    string: ['name', 'output', 'mode', 'include'],
    alias: { v: 'verbose', f: 'force', I: 'include' },
  });
export const normalise = (result) => ({ ...result, files: result._ });
