import { Argument, Command, Flag, Option, Subcommand, anyOf, exactlyOne, run, usage } from 'argclass';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { classOf } from '../../support/build-class.js';
import { failure, requested, sink } from '../../support/parse.js';

describe('what an enclosing command needs', () => {
  const Feed = classOf({ amount: Option() });
  test('a required option is in the usage line, and listed', () => {
    const Barn = classOf(
      {
        farm: Option({ required: true, description: 'Which' }),
        key: Option({ required: true, global: true }),
        other: Flag(),
        feed: Subcommand(Feed),
      },
      { name: 'barn' },
    );
    const page = requested(Barn, 'feed --help');
    expect(page).toContain('Usage: barn --farm <farm> --key <key> feed [options]');
    expect(page).toMatch(
      /Global options:\n +--key <key> +\[required\]\n\nOptions before 'feed':\n +--farm <farm> +Which \[required\]\n$/,
    );
  });

  test('so is a choice of options', () => {
    const Barn = classOf(
      { cows: Flag(), pigs: Flag(), feed: Subcommand(Feed) },
      { rules: [exactlyOne('cows', 'pigs')] },
    );
    expect(requested(Barn, 'feed -h')).toMatch(/app \(--cows \| --pigs\) feed [^]*before 'feed':\n +--cows\n +--pigs/);
  });

  const Dock = classOf({ host: Flag({ short: 'h' }), berth: Subcommand(Feed) });
  const Boat = classOf({ name: Argument(), dock: Subcommand(Dock), sail: Subcommand(Feed) }, { name: 'boat' });
  test.each([
    ['dock --help', 'boat <name> dock ['],
    ['dock -h', 'boat <name> dock ['],
    ['dock berth --help', 'boat <name> dock berth ['],
    ['dock sail --help', 'boat <name> sail ['],
    ['--help dock', 'boat [options] <name>'],
    ['mine --help', 'boat [options] <name>'],
  ])('a missing argument does not keep %s from its page', (line, start) => {
    expect(requested(Boat, line)).toContain(`Usage: ${start}`);
  });
});

describe('exactlyOne', () => {
  @Command({ name: 'play', rules: [exactlyOne('track', 'shuffle', 'legacy')] })
  class Play {
    @Argument({ nargs: '?' }) track?: string;
    @Flag shuffle = false;
    @Flag({ hidden: true, env: 'LEGACY' }) legacy = false;
    @Flag({ requires: anyOf('shuffle', 'legacy') }) loop = false;
  }
  test('is a choice in the usage line', () => {
    expect(usage(Play)).toContain('Usage: play [options] (<track> | --shuffle)\n');
  });
  test('never names a hidden member, nor does anyOf', () => {
    expect(failure(Play, '').message).toBe('missing argument <track> or --shuffle');
    expect(failure(Play, '').text + failure(Play, 'a --loop').text + usage(Play)).not.toMatch(/legacy/i);
  });
});

describe('details', () => {
  @Command({ description: 'Send', details: 'Over SSH.' })
  class Push {
    @Option({ description: 'Workers', details: 'One for each file.', defaultText: 'the number of cores' }) jobs = 8;
  }
  const Ship = classOf({ push: Subcommand(Push) }, { name: 'ship' });

  test('are in --help and help, and not in -h, which points to them', () => {
    expect(requested(Ship, 'push --help')).toMatch(/^Send\n\nOver SSH\.\n[^]*Workers\n\n +One for each file\./);
    expect(requested(Ship, 'help push')).toBe(requested(Ship, 'push --help'));
    expect(requested(Ship, 'push -h')).not.toMatch(/SSH|each file/);
    expect(requested(Ship, 'push -h')).toContain("Run 'ship push --help' for more.");
    expect(requested(Ship, '--help')).toBe(requested(Ship, '-h'));
  });
  test('are in -h where there is no other way to them', () => {
    expect(requested(classOf({}, { details: 'More', helpNames: ['-h'] }), '-h')).toContain('More');
  });
  test('defaultText stands in for the default', () => {
    expect(usage(Push)).toContain('[default: the number of cores]');
  });
});

describe('a theme', () => {
  const color = (code: number) => (text: string) => `\x1b[${code}m${text}\x1b[39m`;
  const Sub = classOf({ port: [Option(), 1], file: Argument() }, { theme: { name: color(32) } }, { run() {} });
  const theme = { heading: color(33), name: color(34), value: color(35), mark: color(36), error: color(91) };
  const Cli = classOf({ sub: Subcommand(Sub) }, { theme });
  const printed = async (line: string, isTTY: boolean) => {
    const output = sink({ isTTY });
    await run(Cli, line, { stdout: output, stderr: output, env: {} });
    return output.text;
  };

  test('is inherited role by role, in help and diagnostics', async () => {
    const page = await printed('sub -h', true);
    for (const part of [color(33)('Usage:'), color(32)('--port'), color(35)('<port>'), color(36)('[default:')]) {
      expect(page).toContain(part);
    }
    expect(page.replace(new RegExp(`${'\x1b'}\\[\\d+m`, 'g'), '')).toBe(await printed('sub -h', false));
    expect(await printed('sub', true)).toContain(color(91)('error:'));
  });
  test('is not used where colour is off', async () => {
    expect((await printed('sub -h', false)) + (await printed('sub', false))).not.toContain('\x1b');
  });
});

test("help lists a schema's choices, all of a parameter's variables, and counts that the form cannot show", () => {
  const Cli = classOf({ mode: Option({ type: z.enum(['fast', 'safe']), env: ['NEW', 'OLD'] }), at: Option([2, 3]) });
  expect(usage(Cli)).toMatch(/\[choices: fast, safe\] \[env: NEW, OLD\][^]*\[expected 2 to 3 values\]/);
});
