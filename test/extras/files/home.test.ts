import { describe, expect, it } from 'vitest';
import { Command, Option, parseInto } from 'argclass';
import { configFile, directory, fileContents, glob, inputFile, outputFile, responseFiles } from 'argclass/files';
import { failure } from '../../support/parse.js';
import { folderWith } from '../../support/system.js';

@Command({ name: 'app', plugins: [responseFiles(), configFile({ option: 'config' })] })
class App {
  @Option({ type: inputFile(), env: 'KEY' }) key?: string;
  @Option({ type: outputFile() }) out?: string;
  @Option({ type: directory() }) root?: string;
  @Option({ type: fileContents() }) text?: string;
  @Option({ type: glob() }) match?: string[];
}

const HOME = `${folderWith({
  '[me]/note.txt': 'at home',
  '[me]/args': '--key ~/note.txt',
  '[me]/a.json': '{"key": "~/note.txt"}',
})}/[me]`;
const options = { cwd: folderWith(), env: { HOME } };

describe('a path that starts with ~/', () => {
  it.each([
    ['--key=~/note.txt', { key: `${HOME}/note.txt` }],
    ['--out=~/new.txt', { out: `${HOME}/new.txt` }],
    ['--root=~', { root: HOME }],
    ['--root=~/', { root: `${HOME}/` }],
    ['--text=~/note.txt', { text: 'at home' }],
    ['--match=~/note.txt', { match: [`${HOME}/note.txt`] }],
    ['--match=~/*.{txt,json}', { match: [`${HOME}/a.json`, `${HOME}/note.txt`] }],
    ['--match=~/**/*.txt', { match: [`${HOME}/note.txt`] }],
    ['@~/args', { key: `${HOME}/note.txt` }],
    ['--config=~/a.json', { key: `${HOME}/note.txt` }],
  ])('is in the home folder in %s', (word, expected) => {
    expect(parseInto(App, [word], options)).toEqual(expected);
  });

  it('is in the home folder when a variable gives it', () => {
    expect(parseInto(App, [], { ...options, env: { HOME, KEY: '~/note.txt' } }).key).toBe(`${HOME}/note.txt`);
  });

  it('stays as typed where a folder named ~ has it', () => {
    const cwd = folderWith({ '~/note.txt': 'here' });
    const line = '--key=~/note.txt --out=~/new.txt --root=~ --text=~/note.txt --match=~/*.txt';
    expect(parseInto(App, line, { ...options, cwd })).toEqual({
      key: '~/note.txt',
      out: '~/new.txt',
      root: '~',
      text: 'here',
      match: ['~/note.txt'],
    });
  });

  it.each([
    ['~/other.txt', { HOME }],
    ['~note.txt', { HOME }],
    ['~/note.txt', {}],
  ])('is refused as typed if %s is nowhere', (path, env) => {
    expect(failure(App, ['--key', path], { ...options, env }).message).toBe(
      `invalid value '${path}' for --key: no such file`,
    );
  });
});
