import { manPage, markdown } from 'argclass/docs';
import { expect, test } from 'vitest';
import { Vault } from '../../../fixtures/vault.js';
import { lint } from '../../../support/manuals.js';
import { lacks } from '../../../support/system.js';

test.each([
  ['details of a command', 'Store files\n\nEach is checked first.\n'],
  ['a negatable option, its details and its rule', /`-s, --\[no-\]sign <sign>`: Takes a key id\..*requires: --token/],
  ['a union', '(--file <file> | --url <url>'],
  ['a computed default', 'default: the number of cores'],
  ['digits', '-\\<jobs\\>'],
  ['a prefix alone', /`--channel, \+<channel>`/],
  ['several variables', 'env: VAULT\\_TOKEN, TOKEN'],
  ['a variable with a path', 'VAULT\\_STORE\\_JOBS'],
  ['a shared global', /## vault store.*Global options\n\n- `-n, --dry-run`/s],
])('a manual shows %s', async (_, expected) => {
  expect(await markdown(Vault)).toMatch(expected);
});

test('deprecated names are left out', async () => {
  expect((await markdown(Vault)) + (await manPage(Vault))).not.toMatch(/label|put/);
});

test.skipIf(lacks('mandoc'))("in a man page, a union's brackets are notation, and details a paragraph", async () => {
  const page = await manPage(Vault);
  expect(page).toContain('(\\fB\\-\\-file\\fR \\fI<file>\\fR | \\fB\\-\\-url\\fR \\fI<url>\\fR');
  expect(page).toContain('Store files\n.PP\nEach is checked first.\n');
  expect(lint(page)).toBe('');
});
