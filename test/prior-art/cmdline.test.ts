import { Argument, Command, Option, Subcommand, parseDetailed, parseInto, usage } from 'argclass';
import { inputFile } from 'argclass/files';
import { expect, test } from 'vitest';
import { codes } from '../support/parse.js';
import { folderWith } from '../support/system.js';

class Action {
  @Argument({ nargs: '*', type: inputFile() }) files!: string[];
}

@Command({ style: 'single-dash' })
class Cli {
  @Option({ required: true, match: /^\d+$/, global: true }) n!: string;
  @Option({ type: inputFile(), global: true }) i?: string;
  @Option({ global: true, validate: (text) => (text ? undefined : 'is empty') }) message = 'none';
  @Option({ global: true, choices: ['low', 'high'] }) priority = 'low';
  @Subcommand(Action, { default: true }) add?: Action;
  @Subcommand(Action) blame?: Action;
  @Subcommand(Action) cat?: Action;
  @Subcommand(Action) checkout?: Action;
}

const cwd = folderWith({ 'a.txt': '' });

test('long names have one dash, and absent options keep their defaults', () => {
  expect(parseInto(Cli, '-n 3 -message hi')).toMatchObject({ message: 'hi', priority: 'low' });
});

test('the leading subcommand has a default', () => {
  expect(parseDetailed(Cli, '-n 3').path).toEqual(['add']);
  for (const name of ['add', 'blame', 'cat', 'checkout'])
    expect(parseDetailed(Cli, [name, '-n', '3']).path).toEqual([name]);
});

test('a required option is enforced, and marked in help', () => {
  expect(codes(Cli, '')).toEqual(['missing-option']);
  expect(usage(Cli)).toMatch(/-n <n> +\[required\]/);
});

test.each(['cat -n x', "-n 1 -message ''", '-n 1 -priority mid'])(
  'a RegExp, a function or a list refuses %s',
  (line) => {
    expect(codes(Cli, line)).toEqual(['invalid-value']);
  },
);

test('-i and the trailing arguments must be readable files', () => {
  expect(parseInto(Cli, 'cat -n 1 -i a.txt a.txt', { cwd })).toMatchObject({ i: 'a.txt', cat: { files: ['a.txt'] } });
  expect(codes(Cli, 'cat -n 1 -i b.txt a.txt c.txt', { cwd })).toEqual(['invalid-value', 'invalid-value']);
});
