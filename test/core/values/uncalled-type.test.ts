import { DefinitionError, Option, bytes, duration, integer, number, parseInto } from 'argclass';
import { directory, fileContents, glob, inputFile, outputFile } from 'argclass/files';
import { expect, test } from 'vitest';
import { classOf } from '../../support/build-class.js';
import { thrown } from '../../support/parse.js';

const parse = (type: any) => parseInto(classOf({ value: Option({ type }) }), '--value 5');

test.each([bytes, duration, integer, number, directory, fileContents, glob, inputFile, outputFile])(
  'a type that lacks its parentheses gives no value: %o',
  (type) => expect(thrown(DefinitionError, () => parse(type)).message).toContain('call it, as in duration()'),
);

test('a function of the program may return something that has a parse method', () => {
  const format = { name: 'json', parse: JSON.parse };
  expect(parse(() => format)).toEqual({ value: format });
});
