// Help pages as other programs and parsers print them today.
import { Command, Option } from 'commander';
import { exec } from './system.js';

/** What an installed program prints for `--help`, in English. */
export function helpOf(program: string) {
  return exec(program, ['--help'], { env: { LC_ALL: 'C', LANGUAGE: '' } }).stdout;
}

export function commanderPage() {
  return new Command('pizza')
    .description('Order a pizza')
    .version('1.0.0')
    .argument('<shop>', 'where to order')
    .option('-d, --debug', 'say much more than the usual program says, and then some, like --verbose does elsewhere')
    .option('-p, --pizza-type <type>', 'flavour', 'plain')
    .option('-c, --cheese [type]', 'add cheese')
    .option('--no-sauce', 'leave the sauce out')
    .option('-n, --number <numbers...>', 'table numbers')
    .option('-l, --letter [letters...]', 'seat letters')
    .option('--ws, --workspace <name>')
    .addOption(new Option('-s, --size <size>', 'how big').choices(['s', 'm']).default('m').env('SIZE'))
    .helpInformation();
}

export async function yargsPage(): Promise<string> {
  const { default: yargs } = await import('yargs');
  return yargs([])
    .locale('en')
    .scriptName('load')
    .usage('$0 [options] <url>')
    .option('file', { alias: 'f', type: 'string', demandOption: true, describe: 'the file to load, '.repeat(6) })
    .option('n', { type: 'number', default: 3 })
    .option('level', { type: 'number', choices: [1, 2] })
    .option('verbose', { alias: 'v', type: 'count' })
    .option('tags', { type: 'array', default: [] })
    .option('size', { choices: ['s', 'm'], describe: 'how big' })
    .option('cache', { type: 'boolean', default: true })
    .option('host', { default: 'my host' })
    .option('untyped', { describe: 'who knows' })
    .wrap(80)
    .getHelp();
}

export function argparsePage() {
  const script = `import argparse
p = argparse.ArgumentParser(prog='plot', description='Draw a chart')
p.add_argument('files', nargs='+', help='data')
p.add_argument('-o', '--output', help='--stdout is implied without it')
p.add_argument('-r', '--range', nargs=2, metavar=('lo', 'hi'))
p.add_argument('-m', '--many', nargs='+')
p.add_argument('--any', nargs='*', help='labels')
p.add_argument('-c', '--color', nargs='?')
p.add_argument('--mode', '-M', choices=['bar', 'line'], help='kind of chart')
p.add_argument('--grid', action=argparse.BooleanOptionalAction, help='draw a grid')
p.add_argument('-t', '--title-of-the-chart', required=True, metavar='text', help='heading')
p.print_help()`;
  return exec('python3', ['-c', script]).stdout;
}
