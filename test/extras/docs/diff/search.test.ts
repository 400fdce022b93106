import { diff, manifest } from 'argclass/docs';
import { configFile, type ConfigFileSettings } from 'argclass/files';
import { expect, test } from 'vitest';
import { classOf } from '../../../support/build-class.js';

const looking = async (search: ConfigFileSettings['search']) =>
  JSON.parse(JSON.stringify(await manifest(classOf({}, { plugins: [configFile({ search })] }))));

test.each<[ConfigFileSettings['search'], string[]]>([
  [['home', 'cwd'], []],
  [['xdg', 'home', 'cwd'], ["safe app: it now looks for config files in 'xdg'"]],
  [['cwd'], ["breaking app: it no longer looks for config files in 'home'"]],
  [['cwd', 'home'], ['breaking app: config files now override each other in the order cwd, home']],
])('a search of %j in place of the default', async (search, changes) => {
  const found = diff(await looking(undefined), await looking(search));
  expect(found.map(({ breaking, message }) => `${breaking ? 'breaking' : 'safe'} ${message}`)).toEqual(changes);
});
