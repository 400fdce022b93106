import { Command } from 'commander';

const program = new Command()
  .option('-v, --verbose')
  .option('-f, --force')
  .option('--name <name>')
  .option('--output <output>')
  .option('--mode <mode>')
  .option('--port <port>', '', Number)
  .option('-I, --include <include>', '', (value, list = []) => (list.push(value), list))
  .argument('[files...]');

export const parse = (words) => program.parse(words, { from: 'user' });
export const normalise = (result) => ({ ...result.opts(), files: result.args });
