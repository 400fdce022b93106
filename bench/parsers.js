// The measures in which argclass and its peers read the same words.
import { program } from './project.js';
import { sample } from './sample.js';

const PEERS = ['arg', 'mri', 'minimist', 'cac', 'commander', 'yargs', 'clipanion', 'parse-args', 'stricli', 'optique'];
const BUILDS = ['argclass-plugin', 'argclass-tsc', 'argclass-esbuild', 'argclass-experimental'];

export async function warm({ show }) {
  show('Warm parse', (await sample('warm', 'line', [...BUILDS, ...PEERS], 7))('time'), 'µs', 1e3, 'arg');
}

export async function cold({ show }) {
  const figure = await sample('cold', 'line', [...BUILDS, ...PEERS], 41);
  show('Import, define and first parse', figure('time'), 'ms', 1e6, 'stricli');
  show('Of that, the first parse', figure('parsing'), 'ms', 1e6, 'stricli');
}

export async function full({ show }) {
  const builds = BUILDS.map((name) => name.replace('-', '-full-'));
  const figure = await sample('cold', 'line', [...builds, 'commander'], 41);
  show('Cold, with completion, config, response files and prompts', figure('time'), 'ms', 1e6, 'commander');
}

export async function long({ show }) {
  const tenth = await sample('long', 'line', ['argclass-plugin'], 11, '100000');
  const million = await sample('long', 'line', ['argclass-plugin', 'arg'], 11, '1000000');
  show('A million words: time', million('time'), 'ms', 1e6, 'arg');
  show('A million words: peak memory', million('memory'), 'MB', 1e6, 'arg');
  const growth = { '1,000,000': million('time')['argclass-plugin'], '100,000': tenth('time')['argclass-plugin'] };
  show('Growth with the number of words', growth, 'ms', 1e6, '100,000');
}

export async function wide({ show }) {
  // The one lazy command that the probe's line loads.
  await program('wide/command250-tsc');
  const figure = await sample('wide', 'wide', [...BUILDS, 'argclass-lazy-tsc', 'commander', 'yargs'], 11);
  show('500 subcommands, cold', figure('time'), 'ms', 1e6, 'commander');
}
