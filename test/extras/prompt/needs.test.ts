import { describe, expect, it } from 'vitest';
import { Argument, Command, Flag, Group, Option, Subcommand } from 'argclass';
import { allOf, allOrNone, anyOf, atLeastOne, exactlyOne, not, parseIntoAsync } from 'argclass';
import { configFile } from 'argclass/files';
import { prompts } from 'argclass/prompt';
import { codes } from '../../support/parse.js';
import { DOWN, answer, keyboard, shown, useKeyboard } from './keyboard.js';

useKeyboard();

describe('prompts on behalf of requires', () => {
  @Command({ plugins: [prompts()], rules: [allOrNone('width', 'height')] })
  class Send {
    @Option({ requires: ['password'] }) user?: string;
    @Option({ requires: ['realm'], secret: true }) password?: string;
    @Option() realm?: string;
    @Flag({ requires: anyOf('token', allOf('key', 'cert')) }) secure = false;
    @Option() token?: string;
    @Option({ excludes: ['plain'] }) key?: string;
    @Option() cert?: string;
    @Flag() plain = false;
    @Flag({ requires: ['force'] }) wipe = false;
    @Flag() force = false;
    @Flag({ requires: not('plain') }) strict = false;
    @Option() width?: string;
    @Option() height?: string;
  }

  it.each<[string, string[], object]>([
    ['--user u', ['hunter2\r', 'r\r'], { password: 'hunter2', realm: 'r' }],
    ['--secure', ['\r', 't\r'], { token: 't', key: undefined }],
    ['--secure', [`${DOWN}\r`, 'k\r', 'c\r'], { token: undefined, key: 'k', cert: 'c' }],
    ['--secure --plain', ['t\r'], { token: 't' }],
    ['--wipe', [`${DOWN}\r`], { force: true }],
    ['--height 2', ['1\r'], { width: '1' }],
  ])('complete %s with %j', async (line, entries, expected) => {
    expect(await answer(Send, line, ...entries)).toMatchObject(expected);
    expect(shown).not.toContain('hunter2');
  });

  it.each([
    ['--wipe', ['\r']],
    ['--secure', ['\x04']],
  ])('end in the usual error for %s after %j', async (line, entries) => {
    await expect(answer(Send, line, ...entries)).rejects.toMatchObject({ code: 'unmet-requirement' });
  });

  it.each(['--user u --strict --plain', '--user u --wipe --force=false'])(
    'ask nothing for the hopeless %s',
    async (line) => {
      await expect(answer(Send, line)).rejects.toMatchObject({ code: 'unmet-requirement' });
      expect(shown).toBe('');
    },
  );

  it('leave parseInto its usual error', () => {
    expect(codes(Send, '--user u', { stdin: keyboard() })).toEqual(['unmet-requirement']);
  });
});

describe('prompts on behalf of a rule', () => {
  const play = (rule: typeof exactlyOne | typeof atLeastOne) => {
    @Command({ plugins: [prompts()], rules: [rule('track', 'debug', 'shuffle')] })
    class Play {
      @Argument({ nargs: '?', description: 'A song' }) track?: string;
      @Flag({ hidden: true }) debug = false;
      @Flag() shuffle = false;
    }
    return Play;
  };

  it.each([exactlyOne, atLeastOne])(
    'list the visible members, and ask for the one that is picked: %#',
    async (rule) => {
      expect(await answer(play(rule), '', '\r', 'a\r')).toEqual({ track: 'a', debug: false, shuffle: false });
      expect(shown).toMatch(/Which of these will you give\?[^]*A song \(<track>\)\n.*--shuffle/);
      expect(shown).not.toContain('debug');
    },
  );

  it('take a flag that is picked as given', async () => {
    expect((await answer(play(exactlyOne), '', `${DOWN}\r`)).shuffle).toBe(true);
  });

  it('ask nothing if the rule holds', async () => {
    await answer(play(exactlyOne), '--shuffle');
    expect(shown).toBe('');
  });
});

describe('prompts on behalf of groups', () => {
  class Token {
    @Option({ required: true }) token!: string;
  }
  class Login {
    @Option() realm = 'main';
    @Option({ required: true }) user!: string;
    @Option({ required: true }) password!: string;
  }
  class Proxy {
    @Option({ required: true }) host!: string;
    @Option() port = 80;
  }
  @Command({ plugins: [prompts()] })
  class Fetch {
    @Group([Token, Login]) auth!: Token | Login;
    @Group(Proxy, { optional: true }) proxy?: Proxy;
  }

  it('ask which alternative of a union, and then for all that it requires', async () => {
    const { auth, proxy } = await answer(Fetch, '', `${DOWN}\r`, 'u\r', 'p\r');
    expect(auth).toBeInstanceOf(Login);
    expect({ auth, proxy }).toEqual({ auth: { realm: 'main', user: 'u', password: 'p' } });
  });

  it('complete the groups that the line has begun', async () => {
    expect(await answer(Fetch, '--password p --port 1', 'u\r', 'h\r')).toMatchObject({
      auth: { user: 'u' },
      proxy: { host: 'h', port: 1 },
    });
    expect(shown).not.toContain('--token');
  });
});

describe('prompts', () => {
  it('ask once for a shared global, and for a global that a subcommand requires', async () => {
    class Common {
      @Option({ global: true, required: true }) site!: string;
    }
    class Push extends Common {
      @Flag({ requires: ['../token'] }) force = false;
    }
    @Command({ plugins: [prompts()] })
    class App extends Common {
      @Option({ global: true }) token?: string;
      @Subcommand(Push) push?: Push;
    }
    expect(await answer(App, 'push --force', 's\r', 't\r')).toEqual({
      site: 's',
      token: 't',
      push: { site: 's', force: true },
    });
  });

  it('let a required flag or option that is negatable be turned off, and split a flat list', async () => {
    @Command({ plugins: [prompts()] })
    class Commit {
      @Flag({ negatable: true, required: true }) verify!: boolean;
      @Option({ negatable: true, required: true }) sign!: string | false;
      @Option({ multiple: 'flat', required: true }) paths!: string[];
    }
    expect(await answer(Commit, '', '\r', `${DOWN}\r`, 'a b\r')).toEqual({
      verify: false,
      sign: false,
      paths: ['a', 'b'],
    });
    expect((await answer(Commit, '--verify --paths a', '\r', 'key\r')).sign).toBe('key');
  });

  it('ask nothing for --show-config', async () => {
    @Command({ plugins: [prompts(), configFile({ option: 'config', search: [], show: 'show-config' })] })
    class App {
      @Option({ required: true }) host!: string;
    }
    await expect(parseIntoAsync(App, '--show-config', { stdin: keyboard() })).rejects.toMatchObject({
      text: 'host  (not set)  default\n',
    });
    expect(shown).toBe('');
  });
});
