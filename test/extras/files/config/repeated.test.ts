import { Option } from 'argclass';
import { configFile } from 'argclass/files';
import { invoke } from 'argclass/testing';
import { expect, test } from 'vitest';
import { classOf } from '../../../support/build-class.js';
import { folderWith } from '../../../support/system.js';

test('of two files for a one-value option, the last is read, with a warning', async () => {
  const cwd = folderWith({ 'a.json': '{"x": "a"}', 'b.json': '{"y": "b"}' });
  const show = {
    run() {
      console.log(JSON.stringify(this));
    },
  };
  const App = classOf({ x: Option(), y: Option() }, { plugins: [configFile({ option: 'config' })] }, show);
  expect(await invoke(App, '--config a.json --config b.json', { cwd })).toMatchObject({
    stdout: '{"y":"b"}\n',
    stderr: 'warning: --config is given more than once, and only the last file is read\n',
  });
  expect((await invoke(App, '--config b.json --config b.json', { cwd })).stderr).toBe('');
});
