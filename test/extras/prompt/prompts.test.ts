import { PassThrough } from 'node:stream';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Argument, Command, Flag, Option, Subcommand, integer, parseInto, parseIntoAsync, run } from 'argclass';
import { prompts } from 'argclass/prompt';
import { codes } from '../../support/parse.js';
import { DOWN, answer, keyboard, shown, useKeyboard } from './keyboard.js';

useKeyboard();
afterEach(() => vi.doUnmock('@inquirer/prompts'));

@Command({ plugins: [prompts()] })
class Deploy {
  @Argument({ description: 'Where to deploy\nMore about it' }) target!: string;
  @Option({ required: true, type: integer({ min: 1 }), env: 'PORT' }) port!: number;
  @Option() region = 'north';
}

describe('prompts', () => {
  it('asks for each missing required value, by its description and name, and for nothing else', async () => {
    expect(await answer(Deploy, '', 'my site\r', '80\r')).toEqual({ target: 'my site', port: 80, region: 'north' });
    expect(shown).toMatch(/Where to deploy \(<target>\):[^]*--port:/);
    expect(shown).not.toMatch(/region|More about it/);
  });

  it('asks nothing that the command line or the environment gave', async () => {
    expect((await parseIntoAsync(Deploy, 'a', { stdin: keyboard(), env: { PORT: '1' } })).port).toBe(1);
    expect(shown).toBe('');
  });

  it('asks nothing when the line is wrong already', async () => {
    await expect(answer(Deploy, '--oops')).rejects.toMatchObject({ code: 'unknown-option' });
    expect(shown).toBe('');
  });

  it('says what is wrong with an answer, and asks again', async () => {
    expect((await answer(Deploy, 'a', '\r', '0\r', '8\r')).port).toBe(8);
    expect(shown).toContain('error: invalid value for --port: an answer is needed\n');
    expect(shown).toContain("error: invalid value '0' for --port: expected a whole number (>= 1)\n");
  });

  it('reaches the chosen subcommand, and sourceOf says prompt', async () => {
    let source = '';
    class Login {
      @Option({ required: true }) user!: string;
      run(context) {
        source = `${this.user} from ${context.sourceOf('user')}`;
      }
    }
    @Command({ plugins: [prompts()] })
    class Main {
      @Subcommand(Login) login?: Login;
      @Subcommand(Deploy) deploy?: Deploy;
    }
    await run(Main, 'login', { stdin: keyboard('kim\r') });
    expect(source).toBe('kim from prompt');
  });

  it('does not ask for a value that an earlier answer excludes', async () => {
    @Command({ plugins: [prompts()] })
    class Find {
      @Option({ required: true, excludes: ['id'] }) name?: string;
      @Option({ required: true }) id?: string;
    }
    expect(await answer(Find, '', 'a\r')).toEqual({ name: 'a' });
  });

  it("speaks the command's language, and keeps control codes from the terminal", async () => {
    @Command({ plugins: [prompts()], messages: { question: (name) => `¿${name}?`, pickOne: 'Elige' } })
    class Modo {
      @Option({ required: true, choices: ['a\x07b'] }) modo!: string;
    }
    expect((await answer(Modo, '', '\r')).modo).toBe('a\x07b');
    expect(shown).toMatch(/¿--modo\?[^]*a\\x07b[^]*Elige/);
    expect(shown).not.toMatch(/navigate|select/);
  });
});

describe('the kind of prompt', () => {
  const choices = ['red', 'green', 'blue'];
  const asking = (decorator: any) => {
    @Command({ plugins: [prompts()] })
    class One {
      @decorator value: unknown;
    }
    return One;
  };

  it.each<[string, object, string[], unknown]>([
    ['a list for choices', { choices }, [`${DOWN}\r`], 'green'],
    ['a list to mark for many choices', { choices, nargs: '+' }, ['\r', ` ${DOWN}${DOWN} \r`], ['red', 'blue']],
    ['a list to mark for separated choices', { choices, separator: ',' }, [` ${DOWN} \r`], ['red', 'green']],
    ['words for a fixed count', { choices, nargs: 2 }, ['blue rde\r', 'blue red\r'], ['blue', 'red']],
    ['quoted words for a list', { multiple: true }, ['"a b\r', '"a b" c\r'], ['a b', 'c']],
    ['separated text', { separator: ',', multiple: true }, ['a b,c\r'], ['a b', 'c']],
    ['pairs for a map', { map: true, choices }, ['sky=blue\r'], new Map([['sky', 'blue']])],
  ])('is %s', async (_, settings, entries, expected) => {
    const { value } = await answer(asking(Option({ required: true, ...settings })), '', ...entries);
    expect(value).toEqual(expected);
  });

  it('is hidden for a secret, whose bad answers are not shown either', async () => {
    const Secret = asking(Option({ required: true, secret: true, choices: ['hunter2'] }));
    expect((await answer(Secret, '', 'hunter3\r', 'hunter2\r')).value).toBe('hunter2');
    expect(shown).toContain("invalid value '***'");
    expect(shown).not.toContain('hunter');
  });

  it('is no or yes for a flag, which stays missing after no', async () => {
    const Consent = asking(Flag({ required: true }));
    expect((await answer(Consent, '', `${DOWN}\r`)).value).toBe(true);
    await expect(answer(Consent, '', '\r')).rejects.toMatchObject({ code: 'missing-option' });
  });
});

describe('when no answer comes', () => {
  it('exits with 130 after Ctrl-C', async () => {
    expect(await run(Deploy, '', { stdin: keyboard('\x03') })).toBe(130);
  });

  it('gives the usual errors after Ctrl-D, and asks no more', async () => {
    await expect(answer(Deploy, '', '\x04')).rejects.toThrow(/missing argument <target>\nmissing required option/);
    expect(shown).not.toContain('--port');
  });

  it('still misses the value after a bad answer and Ctrl-D', async () => {
    await expect(answer(Deploy, 'a', 'x\r', '\x04')).rejects.toThrow('missing required option --port');
  });

  it('gives the usual error if stdin is no terminal, even under parseInto', () => {
    expect(codes(Deploy, 'a', { stdin: new PassThrough() })).toEqual(['missing-option']);
  });

  it('gives the usual error if no question could be seen', () => {
    process.stderr.isTTY = false;
    expect(codes(Deploy, 'a', { stdin: keyboard() })).toEqual(['missing-option']);
  });

  it('names parseIntoAsync if parseInto would have to ask', () => {
    expect(() => parseInto(Deploy, '', { stdin: keyboard() })).toThrow(/prompting .* parseIntoAsync/);
  });

  it.each([
    ["Cannot find package '@inquirer/prompts' imported from /app/a.js", /; add it to the program's dependencies$/],
    [
      "Cannot find package 'mute-stream' imported from /app/@inquirer/prompts/a.js",
      /: Cannot find package 'mute-stream'/,
    ],
    ['Dynamic require of "x" is not supported', /"x" is not supported; give the bundler a 'banner'/],
    ['Unexpected token', /'@inquirer\/prompts': Unexpected token$/],
  ])('names the cause if the library fails to load with: %s', async (reason, expected) => {
    vi.doMock('@inquirer/prompts', () => Promise.reject(new Error(reason)));
    await expect(answer(Deploy, '')).rejects.toThrow(expected);
    expect('require' in globalThis).toBe(false);
  });

  it('passes on a failure of the library', async () => {
    vi.doMock('@inquirer/prompts', () => ({ input: () => Promise.reject(new Error('broken')) }));
    await expect(answer(Deploy, '')).rejects.toThrow('broken');
  });
});
