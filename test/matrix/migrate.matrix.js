// `argclass migrate` on real programs from the registry, and on the oldest version of each library.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { deserialize } from 'node:v8';
import { FILES } from './migrate/lines.js';
import { ARGCLASS, exec, projectWith, succeed } from './project.js';
import { npm, read, tool } from './tools.js';

const FOLDER = tool('../migrate');
const RECORD_OLD = new URL('migrate/record-old.js', import.meta.url).href;

/** The path of an installed program. They are installed when first needed, unless the very same list is there. */
function installed(path) {
  const wanted = JSON.stringify({ dependencies: JSON.parse(read('test/matrix/migrate/programs.json')) });
  const stamp = join(FOLDER, 'node_modules/.installed');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(join(FOLDER, 'package.json'), wanted);
    npm(FOLDER, 'install', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error');
    writeFileSync(stamp, wanted);
  }
  return join(FOLDER, 'node_modules', path);
}

const RECORD_NEW = `import { readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { UsageError, parseDetailed } from 'argclass';
import Root from './cli.ts';

function read({ words }) {
  try {
    const { value, command, path, events } = parseDetailed(Root, words, { env: {} });
    if (!command.run) return { code: 1 };
    const plain = events.filter(({ kind }) => kind === 'argument').flatMap(({ values }) => values);
    return { code: 0, command: path.at(-1) ?? '', values: { ...value, ...command }, words: plain };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { code: error.exitCode };
  }
}
writeFileSync('new.bin', serialize(deserialize(readFileSync('old.bin')).map(read)));`;

function newProject(files = {}) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
  };
  return projectWith({ ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) }, ['typescript', '@types/node']);
}

/** Writes cli.ts, checks it as it is, and gives the TODOs. */
function migrate(folder, entry) {
  const { code, stdout, stderr } = exec(folder, 'node', [ARGCLASS, 'migrate', entry]);
  assert.equal(code, 0, stderr);
  writeFileSync(join(folder, 'cli.ts'), stdout);
  succeed(folder, 'node', ['node_modules/typescript/bin/tsc', '-p', '.']);
  assert.deepEqual(exec(folder, 'node', [ARGCLASS, 'check', 'cli.ts']).output, '');
  return stderr;
}

const plain = (value) => (value && typeof value === 'object' && !Array.isArray(value) ? { ...value } : value);
const asText = (value) => JSON.stringify(value, (_, part) => (typeof part === 'number' ? String(part) : part));

/** Whether a TODO names this difference in the value of one field. */
function isNamed(todos, key, before, after) {
  if (todos.includes(`: ${key}: `)) return true;
  if (before === undefined && after === false) return todos.includes('An absent flag is now `false`');
  if (before === undefined && after === null) return todos.includes('and a number null');
  if (Array.isArray(before) && asText(before.at(-1)) === asText(after)) return todos.includes('that is given twice');
  if (typeof before === 'string' && after === true) return todos.includes('no longer takes the next word');
  return asText(before) === asText(after) && todos.includes('looked like a number');
}

/** `exact`, `named` if only values differ and a TODO names each, or `different`. */
function judge({ keys, before }, after, todos) {
  if (before.code === 0 && after.code === 1 && Object.values(before.values).flat().includes(NaN)) {
    return todos.includes('That used to be NaN') ? 'named' : 'different';
  }
  if (before.code !== after.code || before.command !== after.command) return 'different';
  if (before.code) return 'exact';
  const differing = keys
    .map((key) => [key, before.values[key], after.values[key]])
    .filter(([, old, now]) => !isDeepStrictEqual(plain(old), plain(now)));
  // A word that cac gave to a flag is now one of the plain words.
  const taken = differing.flatMap(([, old, now]) => (now === true && typeof old === 'string' ? old : []));
  const words = after.words.filter((word) => !taken.includes(word));
  if (!isDeepStrictEqual(before.words, words)) differing.push(['(words)', before.words, words]);
  if (after.values.unknownOptions?.length) differing.push(['unknownOptions']);
  if (!differing.length) return 'exact';
  return differing.every((difference) => isNamed(todos, ...difference)) ? 'named' : 'different';
}

const agrees = (library, path) => () => {
  const entry = installed(path);
  const folder = newProject({ ...FILES, 'record-new.js': RECORD_NEW });
  const todos = migrate(folder, entry);
  succeed(folder, 'node', ['--import', RECORD_OLD, entry], { LIBRARY: library });
  succeed(folder, 'node', ['--import', 'argclass/register', 'record-new.js']);
  const [lines, results] = ['old.bin', 'new.bin'].map((name) => deserialize(readFileSync(join(folder, name))));

  const verdicts = lines.map((line, at) => judge(line, results[at], todos));
  const percent = (...kinds) => (100 * verdicts.filter((verdict) => kinds.includes(verdict)).length) / lines.length;
  const refused = lines.filter(({ before }) => before.code).length;
  console.log(
    `      ${lines.length} lines, ${refused} refused: ${percent('exact')}% agree, ${percent('exact', 'named')}% apart from values that a TODO names`,
  );
  const different = lines.filter((_, at) => verdicts[at] === 'different').map(({ words }) => JSON.stringify(words));
  assert.ok(percent('exact', 'named') >= 98, different.slice(0, 20).join('\n'));
  assert.ok(refused < lines.length / 2, 'most lines are refused, which shows little');
};

const reads = (library, source) => () => {
  const folder = newProject({ 'old.cjs': source });
  symlinkSync(installed(`oldest-${library}`), join(folder, 'node_modules', library));
  migrate(folder, 'old.cjs');
  const written = readFileSync(join(folder, 'cli.ts'), 'utf8');
  assert.match(
    written,
    /\/\*\* Send \*\/\nexport class PushCommand [^]*@Flag\(\{ short: 'f' \}\) force[^]*@Argument\(\) file!: string/,
  );
};

export default {
  'tsup, on cac': agrees('cac', 'tsup/dist/cli-default.js'),
  'svgo, on commander': agrees('commander', 'svgo/bin/svgo.js'),
  'markdownlint-cli, on commander': agrees('commander', 'markdownlint-cli/markdownlint.js'),
  'knex, on commander': agrees('commander', 'knex/bin/cli.js'),
  'mocha, on yargs': agrees('yargs', 'mocha/bin/mocha.js'),
  'concurrently, on yargs': agrees('yargs', 'concurrently/dist/bin/concurrently.js'),

  'the oldest commander': reads(
    'commander',
    "const { program } = require('commander'); program.command('push <file>').description('Send').option('-f, --force').action(() => {}); program.parse();",
  ),
  'the oldest yargs': reads(
    'yargs',
    "require('yargs').command('push <file>', 'Send', { force: { alias: 'f', type: 'boolean' } }, () => {}).argv;",
  ),
  'the oldest cac': reads(
    'cac',
    "const cli = require('cac')(); cli.command('push <file>', 'Send').option('-f, --force', '').action(() => {}); cli.parse();",
  ),
};
