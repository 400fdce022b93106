import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Command, DefinitionError, Flag, Option, Subcommand, parseInto, usage, type CommandClass } from 'argclass';
import { configFile, type ConfigFileSettings } from 'argclass/files';
import { tableOf } from '../../../../src/core/internal.js';
import { failure, mistakes, thrown } from '../../../support/parse.js';
import { exec, folderWith } from '../../../support/system.js';
import { among, complaints, configured, warned } from '../ship.js';

function app(settings: ConfigFileSettings) {
  class Go {}
  @Command({ name: 'app', plugins: [configFile({ option: 'config', ...settings })] })
  class App {
    @Option() from = 'nowhere';
    @Subcommand(Go) go?: Go;
  }
  return App;
}

/** Files that each say their own name, and a call in `work/a/b` among them. */
function telling(names: string[], variables: Record<string, string> = {}) {
  const top = folderWith({
    'work/a/b/keep': '',
    ...Object.fromEntries(names.map((name) => [name, `{"from": "${name}"}`])),
  });
  const folders = Object.entries({ HOME: 'home', ...variables }).map(([key, folder]) => [key, join(top, folder)]);
  return { cwd: join(top, 'work/a/b'), env: Object.fromEntries(folders) as Record<string, string> };
}

afterEach(() => void vi.restoreAllMocks());

describe('search', () => {
  const ALL = [
    ...['home/.config/app/config', 'home/.config/app/config.json', 'home/.config/app/config.own', 'home/.apprc'],
    ...['.apprc', 'work/.apprc.json', 'work/a/.apprc', 'work/a/b/.apprc'],
  ];

  it.each(ALL)('lets %s override all that come before it', (name) => {
    const App = app({ search: ['xdg', 'home', 'parents', 'cwd'], parsers: { '.own': JSON.parse } });
    expect(parseInto(App, '', telling(ALL.slice(0, ALL.indexOf(name) + 1))).from).toBe(name);
  });

  it.each<[ConfigFileSettings['search'], string]>([
    [['cwd', 'home'], 'home/.apprc'],
    [['parents'], 'work/a/.apprc'],
    [['xdg'], 'home/.config/app/config.json'],
    [[], 'nowhere'],
  ])('%j reads those places alone, in that order', (search, expected) => {
    expect(parseInto(app({ search }), '', telling(ALL)).from).toBe(expected);
  });

  it('leaves out XDG folders and parents by default', () => {
    expect(parseInto(app({}), '', telling(['home/.config/app/config', 'work/.apprc'])).from).toBe('nowhere');
  });

  it('takes XDG_CONFIG_HOME in place of ~/.config and APPDATA, unless it is empty or relative', () => {
    const App = app({ search: ['xdg'] });
    const options = telling(['xdg/app/config', 'roaming/app/config.json'], {
      XDG_CONFIG_HOME: 'xdg',
      APPDATA: 'roaming',
    });
    const from = (changes: object) => parseInto(App, '', { ...options, env: { ...options.env, ...changes } }).from;
    expect(from({})).toBe('xdg/app/config');
    expect(from({ XDG_CONFIG_HOME: options.cwd })).toBe('nowhere');
    expect(from({ XDG_CONFIG_HOME: '' })).toBe('roaming/app/config.json');
    expect(from({ XDG_CONFIG_HOME: '../../../xdg' })).toBe('roaming/app/config.json');
  });

  it('names a file so that it can be found', () => {
    expect(complaints(app({ search: ['xdg'] }), { 'home/.config/app/config': '--oops' })).toEqual([
      "~/.config/app/config:1: unknown option '--oops'",
    ]);
  });

  it("skips another user's file in a parent folder, with a warning", () => {
    const options = telling(['work/.apprc']);
    const path = join(options.cwd, '../../.apprc');
    const foreign = Object.assign(fs.statSync(path), { uid: 54321 });
    vi.spyOn(fs, 'lstatSync').mockImplementation((asked) => (asked === path ? foreign : undefined));
    expect(warned(app({ search: ['parents'] }), options)).toEqual({
      value: { from: 'nowhere' },
      warnings: [`config file '${path}' is not read: it belongs to another user`],
    });
  });
});

describe('a default file that is not regular', () => {
  it('is skipped with a warning if it is a FIFO, or a link to itself', () => {
    const options = among({ 'home/.apprc': '--from home' });
    exec('mkfifo', ['.apprc'], { cwd: options.cwd });
    fs.symlinkSync('.apprc.json', join(options.cwd, '.apprc.json'));
    expect(warned(app({}), options)).toEqual({
      value: { from: 'home' },
      warnings: [
        "config file '.apprc.json' is not read: the system refuses it (ELOOP)",
        "config file '.apprc' is not read: it is not a regular file",
      ],
    });
  });

  it.each(['/dev/null', '/dev/zero'])('sets nothing if it is a link to %s', (device) => {
    const options = among({});
    fs.symlinkSync(device, join(options.cwd, '.apprc'));
    expect(warned(app({}), options)).toEqual({ value: { from: 'nowhere' }, warnings: [] });
  });

  it('is read if the option names it', () => {
    const options = among({});
    exec('sh', ['-c', 'mkfifo pipe; (echo --from pipe > pipe) > /dev/null 2>&1 &'], { cwd: options.cwd });
    expect(parseInto(app({}), '--config pipe', options).from).toBe('pipe');
  });
});

describe('off', () => {
  const App = app({ off: 'no-config' });
  const files = { '.apprc': '--broken', 'home/.apprc': '--from home', named: '--from named' };

  it('skips the search, before or after a subcommand, and leaves the option working', () => {
    const lines = ['--no-config', 'go --no-config', '--no-config --config named'];
    expect(lines.map((line) => configured(App, files, line).from)).toEqual(['nowhere', 'nowhere', 'named']);
    expect(usage(App)).toMatch(/--no-config +Do not look for config files/);
  });

  it('cannot be set in a file', () => {
    expect(complaints(App, { '.apprc': '--no-config' })).toEqual([
      ".apprc:1: '--no-config' cannot be set in this file",
    ]);
  });

  it('may be a field of the class that has the same spelling, as may the option', () => {
    @Command({ name: 'app', plugins: [configFile({ option: 'config-file', off: 'no-config' })] })
    class Own {
      @Flag() noConfig = false;
      @Option() configFile?: string;
      @Option() from = 'nowhere';
    }
    expect(configured(Own, files, '--no-config')).toMatchObject({ noConfig: true, from: 'nowhere' });
    expect(configured(Own, files, '--no-config --config-file named').from).toBe('named');
  });

  it('may be the negation of a flag of the class', () => {
    @Command({ name: 'app', plugins: [configFile({ off: 'no-config' })] })
    class Own {
      @Flag({ negatable: true }) config = true;
      @Option() from = 'nowhere';
    }
    const found = (line: string) => configured(Own, { '.apprc': '--from here' }, line).from;
    expect([found(''), found('--no-config')]).toEqual(['here', 'nowhere']);
  });

  it("may be the class's own flag, which also skips the initialiser of its own option", () => {
    @Command({ name: 'app', plugins: [configFile({ option: 'config', off: 'plain' })] })
    class Own {
      @Flag({ short: 'P' }) plain = false;
      @Option() config = 'named';
      @Option() from = 'nowhere';
    }
    expect(configured(Own, files, '-P')).toEqual({ plain: true, config: 'named', from: 'nowhere' });
  });
});

describe("the class's own option, as a list", () => {
  @Command({ name: 'app', plugins: [configFile({ option: 'config' })] })
  class App {
    @Option({ env: 'CONFIG' }) config: string[] = ['base', 'local'];
    @Option() host = '';
    @Option() port = 0;
  }
  const files = { 'a.json': '{"host": "a", "port": 1}', 'b.json': '{"host": "b"}', base: '--port 9' };

  it('has each file read, the later the stronger', () => {
    expect(configured(App, files, '--config a.json --config b.json')).toMatchObject({ host: 'b', port: 1 });
    expect(configured(App, files, '--config b.json --config a.json').host).toBe('a');
    expect(parseInto(App, '', { ...among(files), env: { CONFIG: 'a.json,b.json' } }).host).toBe('b');
  });

  it('needs each given file, but none of its initialiser', () => {
    expect(failure(App, '--config c.json --config a.json', among(files)).message).toBe(
      "cannot read config file 'c.json': no such file",
    );
    expect(configured(App, files).port).toBe(9);
  });
});

/** The mistakes that `argclass check` hears of from a class's plugin. */
function checked(Class: CommandClass) {
  const table = tableOf(Class, { create: undefined });
  return thrown(DefinitionError, () => table.plugins[0].check!(table, {})).mistakes;
}

describe('a misuse of configFile', () => {
  it.each<[object, string]>([
    [
      { search: ['etc'] },
      "'search' takes a list of 'xdg', 'home', 'parents', 'cwd', 'project', 'package', 'system', each",
    ],
    [{ search: 'project' }, "'search' takes a list, as in ['project']"],
    [{ search: ['parents', 'project'] }, "keep one of them in 'search'"],
    [{ modules: 'yes' }, "'modules' takes true or false"],
    [{ module: true }, "unknown setting 'module'; did you mean 'modules'?"],
    [{ unknownKeys: false }, "'unknownKeys' takes 'error', 'warn' or 'ignore'"],
    [{ relativeTo: 'config' }, "'relativeTo' takes 'cwd' or 'file'"],
    [{ parsers: JSON.parse }, "'parsers' takes functions by extension"],
    [{ search: ['cwd', 'cwd'] }, 'each at most once'],
    [{ search: 'cwd' }, "'search' takes a list"],
    [{ search: [] }, "with an empty 'search' no file is read; add option: 'config'"],
    [{ off: true }, "'off' takes the name of a flag without its dashes, as in 'no-config'"],
    [{ show: '--show' }, "'show' takes the name of a flag without its dashes, as in 'show-config'"],
    [{ option: 'config', show: 'config' }, "give 'option', 'off' and 'show' different names"],
  ])('is a DefinitionError for %j', (settings, cure) => {
    expect(thrown(DefinitionError, () => configFile(settings)).mistakes).toEqual([expect.stringContaining(cure)]);
  });

  it.each<[ConfigFileSettings, string]>([
    [{ off: 'level' }, 'App.level: configFile() needs a @Flag here; make it one, or choose another name'],
    [{ show: 'level' }, 'App.level: configFile() needs a @Flag here'],
    [{ option: 'level' }, 'App.level: configFile() needs a path here; make it an option that holds a string'],
    [{ option: 'quiet' }, 'App.quiet: configFile() needs a path here'],
  ])('names the class and the field that does not suit %j', (settings, mistake) => {
    @Command({ plugins: [configFile(settings)] })
    class App {
      @Option() level = 0;
      @Flag() quiet = false;
    }
    expect(mistakes(App)).toEqual([expect.stringContaining(mistake)]);
    expect(checked(App)).toEqual([expect.stringContaining(mistake)]);
  });

  it('is found by a check before any user gives the option', () => {
    @Command({ plugins: [configFile({ option: 'config', off: 'plain' })] })
    class App {
      @Option({ type: Number }) config?: number;
      @Option() plain?: string;
    }
    expect(checked(App)).toEqual([
      expect.stringContaining('App.config: configFile() needs a path'),
      expect.stringContaining('App.plain: configFile() needs a @Flag'),
    ]);
    const table = tableOf(app({ off: 'plain', show: 'show' }), { create: undefined });
    expect(() => table.plugins[0].check!(table, {})).not.toThrow();
  });
});
