// Config files, response files and paths, with the Windows build of Node.
import assert from 'node:assert/strict';
import { putOnDrive, workFolder } from './installed.js';

const r = String.raw;

/** What `ship show` was given, if it accepts the words. */
function shown(ship, ...words) {
  const { code, stdout, stderr } = ship(['show', ...words]);
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' });
  return JSON.parse(stdout);
}

async function findsConfigFiles() {
  // The home folder is one of this check's own. Wine sets USERPROFILE and APPDATA anew, so cmd has to change them.
  const { cmd, path } = await workFolder({
    'home/AppData/ship/config.json': '{ "show": { "dir": "appdata", "force": false } }',
    'home/.config/ship/config': '{ "show": { "force": true, "host": "xdg" } }',
    'home/.shiprc': '{ "show": { "host": "home", "mode": "safe" } }',
    '.shiprc': Buffer.from('\ufeff{ "show": { "mode": "fast" } }\r\n', 'utf16le'),
  });
  // Any user may make this folder, so it is not read.
  putOnDrive({ 'etc/xdg/ship/config': '{ "show": { "output": "planted" } }' });
  const { stdout } = cmd(
    [`set USERPROFILE=${path}\\home`, `set APPDATA=${path}\\home\\AppData`, 'ship show --show-config'].join('\r\n'),
  );
  const sources = Array.from(stdout.matchAll(/^show\.(\w+) +(\w+) +(.*):1/gm), (match) => match.slice(1));
  assert.deepEqual(sources, [
    ['dir', 'appdata', r`${path}\home\AppData\ship\config.json`],
    ['force', 'true', r`~\.config\ship\config`],
    ['host', 'home', r`~\.shiprc`],
    ['mode', 'fast', '.shiprc'],
  ]);
}

async function readsResponseFiles() {
  const { ship, path } = await workFolder({
    'args/all.txt': Buffer.from('\ufeff--dir C:\\temp\\new\r\n@more\\rest.txt\r\n', 'utf16le'),
    'args/more/rest.txt': '--host "C:\\My Work\\x"\r\n',
    'args/bad.txt': '@more/missing.txt\r\n',
  });
  const expected = { dir: r`C:\temp\new`, host: r`C:\My Work\x` };
  assert.deepEqual(shown(ship, r`@args\all.txt`), expected);
  assert.deepEqual(shown(ship, r`@${path}\args\all.txt`), expected);
  const { stderr } = ship(['show', r`@args\bad.txt`]);
  assert.ok(stderr.includes(r`args\bad.txt`), stderr);
}

async function checksPaths() {
  const { ship, path } = await workFolder({ 'note.txt': '' });
  for (const input of ['C:note.txt', 'NOTE.TXT', r`${path}\note.txt`, `\\\\?\\${path}\\note.txt`]) {
    assert.deepEqual(shown(ship, '--input', input), { input });
  }
  assert.deepEqual(shown(ship, '--output', '~/new.txt'), { output: r`C:\users\ada\new.txt` });
  assert.match(ship(['show', '--input', 'C:other.txt']).stderr, /^error: .* no such file/);
  assert.match(ship(['show', '--output', 'a?b.txt']).stderr, /^error: invalid value 'a\?b.txt' for --output/);
}

async function matchesPatterns() {
  const { ship, path } = await workFolder({
    'docs/a.md': '',
    'docs/README.MD': '',
    'docs/deep/b.md': '',
    'note.txt': '',
  });
  const found = (pattern) => shown(ship, '--glob', pattern).glob;
  assert.deepEqual(found(r`docs\*.md`), [r`docs\README.MD`, r`docs\a.md`]);
  assert.deepEqual(found('docs/**/b.*'), [r`docs\deep\b.md`]);
  assert.deepEqual(found('C:*.txt'), ['C:note.txt']);
  assert.deepEqual(found(`\\\\?\\${path}\\*.txt`), [`\\\\?\\${path}\\note.txt`]);
}

export default {
  'config files in the folders of Windows': findsConfigFiles,
  'response files': readsResponseFiles,
  'path types': checksPaths,
  'glob()': matchesPatterns,
};
