import { Argument, Command, Flag, Option, Subcommand, integer, usage } from 'argclass';
import { expect, test } from 'vitest';
import { failure, requested } from './support/parse.js';

@Command({ description: 'Send files to a server' })
class Push {
  @Argument({ choices: ['fast', 'safe'], description: 'How to transfer' }) mode!: 'fast' | 'safe';
  @Argument({ nargs: '+', description: 'Files to send' }) files!: string[];
  @Option({ short: 'p', type: integer({ min: 1, max: 65535 }), env: 'SHIP_PORT', description: 'Server port' }) port =
    22;
  @Option({ nargs: 2, type: Number, valueName: ['lo', 'hi'], description: 'Byte range' }) range?: [number, number];
}

@Command({ name: 'ship', version: '1.0.0' })
class Ship {
  @Flag({ short: 'v', global: true, description: 'Say more' }) verbose = false;
  @Subcommand(Push) push?: Push;
}

test('a subcommand has a page with its arguments, options and global options', () => {
  expect(requested(Ship, 'push --help')).toBe(`Send files to a server

Usage: ship push [options] <mode> <files>...

Arguments:
  <mode>                 How to transfer [choices: fast, safe]
  <files>...             Files to send

Options:
  -p, --port <port>      Server port [default: 22] [env: SHIP_PORT]
      --range <lo> <hi>  Byte range
  -h, --help             Show this help

Global options:
  -v, --verbose          Say more
`);
  expect(usage(Ship, { path: ['push'] })).toBe(requested(Ship, 'help push'));
});

test('a diagnostic shows every problem with a caret and a suggestion', () => {
  expect(failure(Ship, 'push --prot=80 fats a.txt').text).toBe(`error: unknown option '--prot'

  ship push --prot=80 fats a.txt
            ^^^^^^
  Did you mean '--port'?

error: invalid value 'fats' for <mode>: expected fast or safe

  ship push --prot=80 fats a.txt
                      ^^^^
  Did you mean 'fast'?

Usage: ship push [options] <mode> <files>...
Run 'ship push --help' for more.
`);
});
