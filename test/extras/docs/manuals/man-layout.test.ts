import { stripVTControlCharacters } from 'node:util';
import { Argument, Command, Flag, Option, Subcommand, usage } from 'argclass';
import { manLayout } from 'argclass/docs';
import { invoke } from 'argclass/testing';
import { expect, test } from 'vitest';

class Add {}

@Command({
  name: 'oyster',
  description: 'Open shells\n\nIt takes a knife and some patience, and now and then it finds a pearl inside one.',
  help: manLayout,
  sections: { Notes: 'Mind \x07your fingers.', Copyright: 'MIT' },
})
class Oyster {
  @Argument({ nargs: '*', description: 'Shells to open' }) shells!: string[];
  @Option({ short: 'k', description: 'Which knife' }) knife = 'short';
  @Flag quick = false;
  @Subcommand(Add) add?: Add;
}

test("the page has a manual's sections, then the author's", () => {
  expect(usage(Oyster)).toBe(`NAME
       oyster - Open shells

SYNOPSIS
       oyster [options] [<shells>...] <command>

DESCRIPTION
       Open shells

       It takes a knife and some patience, and now and then it finds a pearl
       inside one.

ARGUMENTS
       [<shells>...]
              Shells to open

COMMANDS
       add

OPTIONS
       -k, --knife <knife>
              Which knife [default: short]

       --quick

       -h, --help
              Show this help

NOTES
       Mind \\x07your fingers.

COPYRIGHT
       MIT
`);
});

test('with colour, headings and names are bold and values underlined, and nothing else changes', () => {
  const page = usage(Oyster, { color: true });
  expect(page).toContain('\x1b[1mNAME\x1b[0m\n');
  expect(page).toContain('\x1b[1m-k\x1b[0m, \x1b[1m--knife\x1b[0m \x1b[4m<knife>\x1b[0m\n');
  expect(stripVTControlCharacters(page)).toBe(usage(Oyster));
});

test.each([30, 40, 60])('at %i columns no line is longer and no word is lost', (width) => {
  const page = usage(Oyster, { width });
  expect(page.split('\n').filter((line) => line.length > width)).toEqual([]);
  expect(page.split(/\s+/)).toEqual(usage(Oyster).split(/\s+/));
});

test('a subcommand inherits the look, and with no description has no such section', async () => {
  expect((await invoke(Oyster, 'add --help')).stdout).toMatch(/^NAME\n {7}oyster add\n\nSYNOPSIS\n.*\n\nOPTIONS\n/);
});

test('the headings come from the catalogue', () => {
  @Command({
    help: manLayout,
    description: 'x',
    messages: { manualName: 'Nom', manualSynopsis: 'Résumé', manualDescription: 'Détails', options: 'Choix' },
  })
  class French {}
  expect(usage(French).match(/^\S+/gm)).toEqual(['NOM', 'RÉSUMÉ', 'DÉTAILS', 'CHOIX']);
});
