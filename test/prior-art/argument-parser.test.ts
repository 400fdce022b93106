import { Argument, Flag, Option, Rest, Subcommand, parseInto } from 'argclass';
import { expect, test } from 'vitest';

class Binding {
  @Argument name!: string;
  @Argument('+') values!: string[];
  @Rest ignored!: string[];
}
class Set {
  @Subcommand(Binding, { aliases: ['variable'] }) var?: Binding;
  @Subcommand(Binding) constant?: Binding;
}
class Cli {
  @Flag({ short: 'h', global: true }) hold = false;
  @Flag({ short: 'v', aliases: ['-w', '--wordy'], global: true }) verbose = false;
  @Option({ global: true }) status?: string;
  @Subcommand(Set, { aliases: ['define'] }) set?: Set;
}

test('options stand anywhere among the keywords, and unknown ones are set aside', () => {
  expect(parseInto(Cli, '-hv set --status FOO constant one --this -is --ignored two')).toEqual({
    hold: true,
    verbose: true,
    status: 'FOO',
    set: { constant: { name: 'one', values: ['two'], ignored: ['--this', '-is', '--ignored'] } },
  });
});

test('each keyword has synonyms, and free words follow', () => {
  expect(parseInto(Cli, 'define variable x 1 2')).toEqual(parseInto(Cli, 'set var x 1 2'));
  expect(parseInto(Cli, 'define var x 1 2').set!.var).toMatchObject({ name: 'x', values: ['1', '2'] });
});

test.each(['-v', '-w', '--verbose', '--wordy'])('an option has several short and long names: %s', (name) => {
  expect(parseInto(Cli, [name]).verbose).toBe(true);
});
