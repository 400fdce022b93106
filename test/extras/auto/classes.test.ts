// Doc comments, and the ways in which decorators and classes reach a file.
import * as core from 'argclass';
import * as auto from 'argclass/auto';
import { expect, test } from 'vitest';
import { IMPORTS, built } from '../../support/plugin.js';

const { parseInto, parseIntoAsync, usage } = core;

const { load } = built({
  'mine.ts': `import { Option } from 'argclass/auto';
    export * from 'argclass/auto';
    export { Flag as Switch } from 'argclass/auto';
    export const Port = Option({ short: 'p' });
    export const Secret = (env: string) => Option({ secret: true, env });
    export function Listed() { return Option({ separator: ',' }); }
    export function Opaque() { const made = Option(); return made; }`,
  'base.ts': `import * as cli from 'argclass/auto';
    /** What all commands share. */
    export abstract class Base {
      /** Say more. */
      @cli.Flag({ global: true }) verbose = 0;
    }`,
  'status.ts': `import { Base } from './base.js';
    /**
     * Show the state.
     *
     * Of all servers.
     * @deprecated Use push.
     */
    export default class Status extends Base {}`,
  'lazy.ts': '/** Load late. */ export class Lazy {}\n/** Named otherwise. */ export const Made = class {};',
  'barrel.ts': "export type { Made } from './lazy.js';",
  'docs.ts': `import { ${IMPORTS} } from 'argclass/auto';
    import { Option as Plain, Command as PlainCommand } from 'argclass';
    import { Base } from './base.js';
    import type Status from './status.js';
    import type { Lazy } from './lazy.js';
    import { Made } from './barrel.js';
    /**
     * Ship things.
     * @example ship push
     */
    @Command({ name: 'ship' })
    export class Ship extends Base {
      @Subcommand() push?: Push;
      /** From the field. */
      @Subcommand() again?: Push;
      @Subcommand() status?: Status;
      @Subcommand() made?: InstanceType<typeof Made>;
      @Subcommand({ load: async () => (await import('./lazy.js')).Lazy }) lazy?: Lazy;
      @Subcommand() old?: Old;
      @Subcommand() written?: Written;
    }
    /** Send files. */
    export class Push extends Base {
      /**
       * Server "port".
       *
       * Ask its owner.
       */
      @Option port?: number; /** Of no field. */
      @Option host?: string;
      @Option /** After the decorator. */ user?: string;
      /** @deprecated Use --port. */
      @Option socket?: number;
      /** Lost. */
      @Option({ description: 'Written' }) both?: string;
      /** Not help. */
      @Plain plain?: string;
      /** Passed on. */
      @Rest rest!: string[];
    }
    /** Not help either. */
    class Old { @Plain x?: string; }
    /** Lost too. */
    @PlainCommand({ description: 'As written' }) class Written { @Flag x = false; }
    /** Alone. */
    @Command export class Alone {}
    export class Undescribed extends Base {}`,
  'ways.ts': `import { Option as Opt, Switch, Port, Secret, Listed } from './mine.js';
    import { Base } from './base.js';
    const Again = Opt;
    export class C extends Base {
      @Opt a?: number; @Switch b = 0; @Port port?: number; @Secret('KEY') key?: number; @Listed() list?: number[]; @Again() c?: number;
      @Opt #d?: number;
      get d() { return this.#d; }
    }`,
  'opaque.ts': "import { Opaque } from './mine.js'; export class C { @Opaque() n?: number; }",
});

test('it exports all that argclass does', () => {
  expect(Object.keys(auto).sort()).toEqual(Object.keys(core).sort());
});

test('renamed, re-exported and preset decorators fill inherited and private fields', () => {
  const found = parseInto<any>(load('ways.ts').C, '--verbose -a1 -bb -p2 --key 3 --list 4,5 -c6 -d7');
  expect({ ...found, d: found.d }).toEqual({ verbose: 1, a: 1, b: 2, port: 2, key: 3, list: [4, 5], c: 6, d: 7 });
});

test("a field's comment is its help, unless that is written or the decorator is plain", () => {
  const page = usage(load('docs.ts').Push);
  expect(page).toMatch(/^Send files\n/);
  expect(page).toMatch(
    /<port> +Server "port"\n\s+Ask its owner\.\n +--host <host>\n +--user <user> +After the decorator\n/,
  );
  for (const text of ['Say more', 'Use --port', 'Written', 'Passed on']) expect(page).toContain(text);
  expect(page).not.toMatch(/Lost|Not help|Of no field/);
});

test("a class's comment is its help, decorated or not, and an abstract class's is nobody's", async () => {
  const { Ship, Alone, Undescribed } = load('docs.ts');
  const page = usage(Ship);
  expect(page).toMatch(/^Ship things\n[^]*Examples:\s+(\$ )?ship push\n/);
  expect(page).toMatch(/push +Send files\n +again +From the field\n +status +Show the state.*Use push/);
  expect(page).toMatch(/made +Named otherwise\n +lazy +Load late\n +old\n +written +As written\n/);
  const helpOf = (line: string) => parseIntoAsync(Ship, line).catch((error) => error.text);
  expect(await helpOf('status --help')).toMatch(/^Show the state\n\nOf all servers\./);
  expect(await helpOf('lazy --help')).toMatch(/^Load late\n/);
  expect(usage(Alone)).toMatch(/^Alone\n/);
  expect(usage(Undescribed)).toMatch(/^Usage:/);
});

test('a global of a base class is shared', () => {
  expect(parseInto<any>(load('docs.ts').Ship, '--verbose push --verbose')).toMatchObject({
    verbose: 2,
    push: { verbose: 2 },
  });
});

const CURE =
  /needs a build step.*`argclass build`.*'argclass\/jest'.*node --import argclass\/register.*argclass\.vite\(\)/;

test.each(['base.ts', 'ways.ts'])('without the plugin, %s refuses to load and names the cure', (file) => {
  expect(() => load(file, false)).toThrow(core.DefinitionError);
  expect(() => load(file, false)).toThrow(CURE);
});

test('it refuses under experimental decorators too', () => {
  class Cli {}
  expect(() => auto.Option()(Cli.prototype, 'port')).toThrow("@Option on 'port'");
  expect(() => auto.Subcommand(Cli.prototype, 'add')).toThrow(CURE);
  expect(() => auto.Command(Cli)).toThrow("@Command on 'Cli'");
});

test('a decorator that the plugin cannot follow is refused, not guessed at', () => {
  expect(() => load('opaque.ts')).toThrow("import Option from 'argclass' instead");
});

test("the comment of a class from a built package counts, under what the class's own decorators say", async () => {
  class Described {}
  core.Command({ description: 'As written' })(Described);
  const exports = { Bare: class {}, Late: class {}, Described };
  const { Cli } = built({
    'node_modules/commands/package.json': '{ "name": "commands", "types": "index.d.ts" }',
    'node_modules/commands/index.d.ts': `/**
       * Send files.
       *
       * All of them.
       * @deprecated Use sync.
       */
      export declare class Bare {}
      /** Load late. */
      export declare class Late {}
      /** Lost. */
      declare class Described {}
      export { Described };`,
    'cli.ts': `import { Subcommand } from 'argclass/auto';
      import type { Bare, Described, Late } from 'commands';
      export class Cli {
        @Subcommand() bare?: Bare;
        @Subcommand() described?: Described;
        @Subcommand({ load: async () => (await import('commands')).Late }) late?: Late;
      }`,
  }).load('cli.ts', true, new Map([['commands', { exports }]]));
  expect(usage(Cli)).toMatch(/bare +Send files.*Use sync.*\n +described +As written\n +late +Load late\n/);
  const help = await parseIntoAsync(Cli, 'bare --help').catch((error) => error.text);
  expect(help).toMatch(/^Send files\n\nAll of them\./);
});
