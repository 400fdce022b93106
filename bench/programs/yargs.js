import yargs from 'yargs';

const parser = yargs()
  .parserConfiguration({ 'greedy-arrays': false })
  .options({
    verbose: { alias: 'v', type: 'boolean' },
    force: { alias: 'f', type: 'boolean' },
    name: { type: 'string' },
    output: { type: 'string' },
    mode: { type: 'string' },
    port: { type: 'number' },
    include: { alias: 'I', type: 'string', array: true },
  });

export const parse = (words) => parser.parseSync(words);
export const normalise = (result) => ({ ...result, files: result._ });
