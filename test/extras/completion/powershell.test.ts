import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { completionScript } from 'argclass/completion';
import { invoke } from 'argclass/testing';
import { buildProgram, lacks } from '../../support/system.js';
import { AWKWARD } from './awkward.js';
import { lacksPowerShell, literal, startPowerShell } from './powershell.js';
import { RELAY, received } from './relay.js';
import { homeFor, sharedShell, startUpLine, type Home } from './shell.js';
import { shipNamed } from './ship.js';

const ODD_NAME = "odd h'i’p$(touch ran);é";

/** Passes its words on as the script does that npm writes for a program on Windows. */
const SHIM = `if ($MyInvocation.ExpectingInput) { $input | & ship $args } else { & ship $args }
exit $LASTEXITCODE
`;

const FILES = ['q‘curly’ “quotes”.txt', 'r$(touch ran) `;.txt', 'u,v.txt', '@w.txt', '#x.txt'];

describe.skipIf(lacksPowerShell)('TabExpansion2 in PowerShell', () => {
  let home: Home;
  let shell: ReturnType<typeof startPowerShell>;

  beforeAll(async () => {
    const built = buildProgram({ file: 'test/extras/completion/ship-main.ts' });
    const others = ['real', 'far', 'shim', 'gone', ODD_NAME].map((name) => shipNamed(name));
    const strict = ['Set-StrictMode -Version Latest', "$ErrorActionPreference = 'Stop'"];
    home = homeFor('powershell', [...strict, ...others.map((Class) => completionScript(Class, 'powershell'))], {
      [`bin/${ODD_NAME}`]: RELAY,
      'bin/shim.ps1': SHIM,
      'bin/real': `#!/bin/sh\nexec '${process.execPath}' '${built}' "$@"\n`,
      'away/far': RELAY,
    });
    for (const file of FILES) writeFileSync(join(home.cwd, file), '');
    // `ship` gets its completion from --install alone, into a folder whose name is hard to write in a profile.
    const XDG_CONFIG_HOME = `${home.home}/it's "$é`;
    renameSync(home.env.XDG_CONFIG_HOME, XDG_CONFIG_HOME);
    home.env.XDG_CONFIG_HOME = XDG_CONFIG_HOME;
    await invoke(shipNamed('ship'), ['completion', 'powershell', '--install'], { env: home.env });
    shell = startPowerShell(home);
  });
  afterAll(() => shell.end());

  /** Completes a line, runs it with a Z at its end, and gives the words that the program got. */
  async function completeAndRun(marked: string) {
    const count = received.length;
    await shell.evaluate(`$null = ${(await shell.expand(marked)).line}Z`);
    return received[count];
  }
  const texts = async (marked: string) => (await shell.expand(marked)).results.map(({ text }) => text);

  describe.each(['Standard', 'Legacy'])('where words are passed the %s way', (mode) => {
    beforeAll(async () => void (await shell.evaluate(`$global:PSNativeCommandArgumentPassing = '${mode}'`)));
    afterAll(async () => void (await shell.evaluate("$global:PSNativeCommandArgumentPassing = 'Standard'")));

    test.each<[string, string[]]>([
      ['pu', ['push', 'Z']],
      ['pu^sh ', ['push', 'Z']],
      ['push --mo', ['push', '--mode', 'Z']],
      ['push --follow --f', ['push', '--follow', '--fZ']],
      ['push --mode=f', ['push', '--mode=fast', 'Z']],
      ['push -ms', ['push', '-msafe', 'Z']],
      ['push --level d', ['push', '--level', 'Debug', 'Z']],
      ['push --tags=red,', ['push', '--tags=red,green', 'Z']],
      ['push --tags r^,green ', ['push', '--tags', 'red,green', 'Z']],
      ["push '--tags=red,", ['push', '--tags=red,green', 'Z']],
      ['push --port "80" --host ', ['push', '--port', '80', '--host', 'host81', 'Z']],
      ['push 日本é --mode f^ last', ['push', '日本é', '--mode', 'fast', 'lastZ']],
      ['push --mode 2> $null f', ['push', '--mode', 'fast', 'Z']],
      ['push --mode `\n f', ['push', '--mode', 'fast', 'Z']],
      ['push --into=s', ['push', '--into=src/Z']],
      ["push 'my docs'/f", ['push', 'my docs/first draft.txt', 'Z']],
      ['push my` docs/f', ['push', 'my docs/first draft.txt', 'Z']],
      ['push “my docs/f', ['push', 'my docs/first draft.txt', 'Z']],
      ['push --text="a t', ['push', '--text=a two  words', 'Z']],
      ["push --text 'c it''", ['push', '--text', "c it's", 'Z']],
      ['push --text e`$`(to', ['push', '--text', 'e$(touch ran)', 'Z']],
      ['push --name db:m', ['push', '--name', 'db:main', 'Z']],
      ['convert -input a format:j', ['convert', '-input', 'a', 'format:json', 'Z']],
    ])('[%s] runs as %j', async (typed, words) => {
      expect(await completeAndRun(`ship ${typed}`)).toEqual(words);
    });

    test.each(['ship ', "ship '", 'shim.ps1 "'])('awkward candidates arrive whole after [%s]', async (start) => {
      const [program, quote] = start.split(' ');
      // On Linux, PowerShell expands the patterns that a script passes on.
      for (const value of AWKWARD.filter((one) => program === 'ship' || !one.includes('*'))) {
        const words = await completeAndRun(`${program} push --text ${quote}${value[0]}`);
        expect.soft(words).toEqual(['push', '--text', value, 'Z']);
      }
      expect(existsSync(join(home.cwd, 'ran'))).toBe(false);
    });

    test('awkward names of files arrive whole', async () => {
      for (const file of FILES) expect.soft(await completeAndRun(`ship push '${file[0]}`)).toEqual(['push', file, 'Z']);
    });

    test('random candidates arrive whole', async () => {
      const unit = fc.constantFrom(...'ab1 -–.:,=~@#$`;&|<>(){}[]*%\\/\'"‘’“”é\u00a0');
      const arrives = async (start: string) => {
        const typed = literal(mode === 'Legacy' ? start.replace(/(\\*)"/g, '$1$1\\"') : start);
        expect((await completeAndRun(`ship push --name ${typed} --odd `)).slice(-2)).toEqual([`${start}root`, 'Z']);
      };
      // `~/` stands for the home folder.
      const starts = fc.string({ unit, minLength: 1, maxLength: 5 }).filter((start) => !start.startsWith('~/'));
      await fc.assert(fc.asyncProperty(starts, arrives), { seed: 1, numRuns: 20 });
    });

    test('a callback sees an earlier word as the program will', async () => {
      const { line } = await shell.expand('ship push --text d');
      const words = await completeAndRun(`${line.replace('--text', '--name')}--odd `);
      expect(words).toEqual(['push', '--name', 'd "quoted"', '--odd', 'd "quoted"root', 'Z']);
    });
  });

  test('a description is the tooltip, and a path is listed by its last name', async () => {
    expect((await shell.expand('ship push --')).results).toContainEqual({
      text: '--mode',
      listed: '--mode',
      type: 'ParameterValue',
      tooltip: 'How to transfer: a\\b $(touch ran)',
    });
    expect((await shell.expand('ship push src/m')).results.map(({ listed }) => listed)).toEqual([
      'main.ts',
      'model.ts',
    ]);
  });

  test('no files are offered where the program has no candidate', async () => {
    expect([await texts('ship push --port n'), await texts('ship push --port ')]).toEqual([['n'], [' ']]);
  });

  test.each(['~', '$HOME', '$env:HOME', '"${env:HOME}'])('a path from %s becomes the full path', async (start) => {
    expect(await completeAndRun(`ship push ${start}/papers/r`)).toEqual([
      'push',
      `${home.home}/papers/report.txt`,
      'Z',
    ]);
  });

  test("a path from a variable of PowerShell's own is left to it", async () => {
    await shell.evaluate('$global:own = "$HOME/papers"');
    expect(await texts('ship push $own/r')).toEqual([expect.stringMatching(/\/report\.txt"?$/)]);
  });

  test('a name with one dash and a dot stays one word', async () => {
    for (const typed of ['-ono', '-onotes.t']) {
      expect.soft(await completeAndRun(`ship push ${typed}`)).toEqual(['push', '-onotes.txt', 'Z']);
    }
  });

  test('an expression on the line is not run', async () => {
    expect(await texts('ship push (touch ran) "$(touch "ran")" --name=$(touch ran) --mo')).toEqual(['--mode ']);
    expect(existsSync(join(home.cwd, 'ran'))).toBe(false);
  });

  test.each(['ls; ship pu', 'ls | ship pu^; ls', '../away/far pu', "& '~/away/far' pu", 'real pu', 'shim.ps1 pu'])(
    'the program of [%s] is asked',
    async (line) => expect(await texts(line)).toEqual(['push ']),
  );

  test('a program with an odd name is completed', async () => {
    expect(await texts(`& "${ODD_NAME.replace('$', '`$')}" pu`)).toEqual(['push ']);
  });

  test('the answer does not depend on the code page', async () => {
    await shell.evaluate('[Console]::OutputEncoding = [Text.Encoding]::Latin1');
    onTestFinished(async () => void (await shell.evaluate('[Console]::OutputEncoding = [Text.UTF8Encoding]::new()')));
    expect(await texts('ship push --text k日')).toEqual(["'k日本 é🙂' "]);
  });

  test('a press leaves no error and no exit code behind, though a callback fails or the program is gone', async () => {
    await shell.evaluate('$Error.Clear(); $global:LASTEXITCODE = 7');
    expect(await texts('real push --broken no')).toEqual(['no']);
    await texts('gone pu');
    expect(await shell.evaluate('$Error.Count, $LASTEXITCODE')).toEqual([0, 7]);
  });
});

describe.skipIf(lacksPowerShell || lacks('script'))('Tab in PowerShell', () => {
  const shared = sharedShell(() => homeFor('powershell', [startUpLine('powershell')]));
  const enter = async (keys: string) => (await shared()).enter(`ship ${keys}`);
  const DRAFT = ['push', 'my docs/first draft.txt', 'Z'];

  test.each<[string, string[]]>([
    ['pu\t--mo\tf\tZ', ['push', '--mode', 'fast', 'Z']],
    ['push --into s\tZ', ['push', '--into', 'src/Z']],
    ['push my\t\tZ', DRAFT],
    ['push my\tf\tZ', DRAFT],
    ['push --port no\tZ', ['push', '--port', 'noZ']],
    ['push --name p\t o\tZ', ['push', '--name', 'pre one', 'Z']],
    ['push --text e\t--text f\t--text j\tZ', ['push', ...[4, 5, 9].flatMap((at) => ['--text', AWKWARD[at]]), 'Z']],
  ])('%j runs as %j', async (keys, words) => {
    expect(await enter(keys)).toEqual(words);
  });

  test('the menu shows a description', async () => {
    const terminal = await shared();
    terminal.type('ship push --fo\x0e');
    await terminal.waitFor('Overwrite newer files');
    expect(await terminal.enter(' Z')).toEqual(['push', '--force', 'Z']);
  });

  test('the key that Tab is on Windows puts in each candidate in turn', async () => {
    expect(await enter('push --name p\x14\x14 Z')).toEqual(['push', '--name', 'pre$two', 'Z']);
    expect(await enter('push my\x14f\x14Z')).toEqual(DRAFT);
  });
});
