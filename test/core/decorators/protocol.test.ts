// Class decorators that put another function in the class's place. The calls are those of experimentalDecorators.
import { Command, Flag, Option, atMostOne, parseInto, usage } from 'argclass';
import { expect, test } from 'vitest';
import { failure } from '../../support/parse.js';

const sharingPrototype = (Class: any): any =>
  Object.assign(
    function () {
      return new Class();
    },
    { prototype: Class.prototype },
  );

const WRAPPERS: Record<string, (Class: any) => any> = {
  'has the same prototype': sharingPrototype,
  'is also its constructor': (Class) => (Class.prototype.constructor = sharingPrototype(Class)),
  'also inherits from it': (Class) => Object.setPrototypeOf(sharingPrototype(Class), Class),
  'only inherits from it': (Class) =>
    Object.setPrototypeOf(function () {
      return new Class();
    }, Class),
  'is a proxy': (Class) => new Proxy(Class, {}),
};

test.each(Object.keys(WRAPPERS))('a wrapper that %s keeps each declaration, once', (name) => {
  class Base {
    quiet = false;
  }
  class Cli extends Base {
    port?: number;
    loud = false;
  }
  Flag()(Base.prototype, 'quiet');
  Flag()(Cli.prototype, 'loud');
  Option({ type: Number, required: true })(Cli.prototype, 'port');
  Command({ rules: [atMostOne('quiet', 'loud')] })(Cli);
  const Wrapper = WRAPPERS[name](Cli);
  Command({ name: 'wrapped' })(Wrapper);

  for (const Class of [Wrapper, class extends Wrapper {}]) {
    expect(parseInto(Class, '--port 1 --quiet')).toMatchObject({ port: 1, quiet: true, loud: false });
    expect(
      failure(Class, '--quiet --loud')
        .problems.map(({ code }) => code)
        .sort(),
    ).toEqual(['conflict', 'missing-option']);
    expect(usage(Class)).toMatch(/^Usage: wrapped [^]*--quiet\n[^]*--loud\n/);
    expect(usage(Class).match(/at most one/g)).toHaveLength(1);
  }
});

test('a class in the form that the build plugin has written is read, and one whose method throws throws each time', () => {
  let broken = true;
  class Cli {
    #port = 0;
    get port() {
      return this.#port;
    }
    static 'argclass:declare'(declare: (...use: unknown[]) => void) {
      declare(Option, '#port', { get: (cli: Cli) => cli.#port, set: (cli: Cli, port: number) => (cli.#port = port) });
      if (broken) throw new Error('not yet');
      declare(Command({ name: 'stored' }));
    }
  }
  for (let tries = 0; tries < 2; tries++) expect(() => parseInto(Cli, '')).toThrow('not yet');
  broken = false;
  expect(parseInto(Cli, '--port 1').port).toBe(1);
  expect(usage(Cli)).toMatch(/^Usage: stored /);
});
