import { Option, parseInto, parseIntoAsync, usage } from 'argclass';
import { complete } from 'argclass/completion';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as z3 from 'zod/v3';
import { classOf } from '../../support/build-class.js';
import { failure, mistakes } from '../../support/parse.js';

const typed = (schema: any, settings = {}): any => classOf({ value: Option({ type: schema, ...settings }) });
const isHttps = (text: string) => new URL(text).protocol === 'https:';

describe.each<[string, any]>([
  ['zod 4', z],
  ['zod 3', z3.z],
])('%s', (_, zod) => {
  test('a check that throws refuses the value, whether or not the parse can wait', async () => {
    const Cli = typed(zod.string().url().refine(isHttps));
    const message = "invalid value 'nope' for --value: Invalid URL";
    expect(failure(Cli, '--value nope')).toMatchObject({ code: 'invalid-value', message });
    await expect(parseIntoAsync(Cli, '--value nope')).rejects.toMatchObject({ message });
  });

  test('a check that is asynchronous is still a mistake under parseInto', () => {
    expect(mistakes(typed(zod.string().refine(async () => true)), '--value a')[0]).toContain('asynchronous');
  });
});

test.each([
  [
    z
      .string()
      .transform((text) => JSON.parse(text))
      .pipe(z.object({ db: z.object({ port: z.number() }) })),
  ],
  [v.pipe(v.string(), v.parseJson(), v.object({ db: v.object({ port: v.number() }) }))],
  [type('string.json.parse').to({ db: { port: 'number' } })],
])('an issue with a path names the key, once: %#', (schema) => {
  const { message } = failure(typed(schema), ['--value', '{"db":{"port":"x"}}']);
  expect(message).toMatch(/for --value: db\.port[: ]/);
  expect(message.split('db.port')).toHaveLength(2);
});

describe('the words that a schema lists', () => {
  const offered = async (Cli: any) => (await complete(Cli, ['--value', ''])).map(({ value }) => value);

  test.each([
    [z.enum(['fast', 'safe'])],
    [z.union([z.literal('fast'), z.literal('safe')]).optional()],
    [type("'fast' | 'safe'")],
  ])('are in help and at Tab: %#', async (schema) => {
    expect(usage(typed(schema))).toContain('[choices: fast, safe]');
    expect(await offered(typed(schema))).toEqual(['fast', 'safe']);
  });

  test.each<[unknown, object?]>([
    [z.union([z.literal('fast'), z.string()])],
    [z.coerce.date()],
    [v.picklist(['fast'])],
    [z.enum(['fast']), { secret: true }],
  ])('are in neither if the list is open, unknown or secret: %#', async (schema, settings) => {
    expect(usage(typed(schema, settings))).not.toContain('choices');
    expect(await offered(typed(schema, settings))).toEqual([]);
  });

  test('do not narrow what it accepts', () => {
    const lenient = z.preprocess((text) => String(text).toLowerCase(), z.enum(['fast']));
    expect(parseInto(typed(lenient), '--value FAST')).toEqual({ value: 'fast' });
    expect(parseInto(typed(z.enum(['fast']).catch('fast')), '--value other')).toEqual({ value: 'fast' });
  });
});
