import mri from 'mri';

export const parse = (words) =>
  mri(words, {
    boolean: ['verbose', 'force'],
    string: ['name', 'output', 'mode', 'include'],
    alias: { v: 'verbose', f: 'force', I: 'include' },
  });
export const normalise = (result) => ({ ...result, files: result._ });
