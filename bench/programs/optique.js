import { object } from '@optique/core/constructs';
import { multiple, optional } from '@optique/core/modifiers';
import { parseSync } from '@optique/core/parser';
import { argument, option } from '@optique/core/primitives';
import { integer, string } from '@optique/core/valueparser';

const parser = object({
  verbose: option('-v', '--verbose'),
  force: option('-f', '--force'),
  name: optional(option('--name', string())),
  output: optional(option('--output', string())),
  mode: optional(option('--mode', string())),
  port: optional(option('--port', integer())),
  include: multiple(option('-I', '--include', string())),
  files: multiple(argument(string())),
});

export const parse = (words) => parseSync(parser, words);
export const normalise = (result) => result.value;
