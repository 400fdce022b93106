// A plugin's option, in a program that has taken its spelling for a field of another name.
import { Flag, Option, usage, type Plugin } from 'argclass';
import { markdown } from 'argclass/docs';
import { invoke } from 'argclass/testing';
import { describe, expect, test } from 'vitest';
import { classOf } from '../../support/build-class.js';

/** Prints its flag as it is while the line is read and at run time, and by its spelling. */
function audit(): Plugin {
  let whileReading: boolean;
  return {
    options: { noAudit: { flag: true, description: 'Do not record' } },
    supply: (context) => void (whileReading = context.flag('noAudit')),
    aroundRun: (context) =>
      void context.stdout.write([whileReading, context.flag('noAudit'), context.flag('no-audit')].join()),
  };
}

describe.each([
  ['no field', () => ({}), {}],
  ['a flag with that spelling', () => ({ skip: Flag({ long: 'no-audit' }) }), {}],
  ['a negatable flag', () => ({ audit: Flag({ negatable: true }) }), { audit: true }],
  ['a negatable option', () => ({ audit: Option({ negatable: true }) }), { audit: 'full' }],
])('beside %s', (_, fields, initial) => {
  const App = classOf(fields(), { name: 'app', plugins: [audit()] }, { ...initial, run() {} });

  test('the flag is on only if it was typed', async () => {
    expect((await invoke(App, '')).stdout).toBe('false,false,false');
    expect((await invoke(App, '--no-audit')).stdout).toBe('true,true,true');
  });

  test('help and manuals show no argument for it', async () => {
    expect(usage(App) + (await markdown(App))).not.toMatch(/noAudit|Arguments/);
  });
});
