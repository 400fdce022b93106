import { cac } from 'cac';

const cli = cac('cli')
  .option('-v, --verbose', '')
  .option('-f, --force', '')
  .option('--name <name>', '')
  .option('--output <output>', '')
  .option('--mode <mode>', '')
  .option('--port <port>', '')
  .option('-I, --include <include>', '');

export const parse = (words) => cli.parse(['node', 'cli', ...words]);
export const normalise = ({ args, options }) => ({ ...options, files: args });
