// Starts a program in a process of its own, and gets its definition from the probe.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { deserialize } from 'node:v8';
import { binsOf, printable, type PackageJson } from '../../../core/internal.js';
import { locate } from '../../build/typescript/locate.js';
import { findAbove, readJson } from '../../build/typescript/paths.js';
import { ownFolder } from '../../own-folder.js';
import type { Program, Script } from '../model.js';
import { USE_SCAFFOLD, findParsers } from './find-parser.js';
import { REQUEST_VARIABLE, type Answer, type Request } from './protocol.js';

/** For a program that is busy, and never parses. The probe notices one that is idle much sooner. */
const LIMIT_SECONDS = 60;
const SHOWN_LINES = 10;

export interface Start {
  readonly entry: string;
  /** The entry as the user named it. */
  readonly shown: string;
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

function builtFile(name: string): string {
  return pathToFileURL(join(ownFolder(), 'dist', name)).href;
}

/** The name is that of the `bin` in package.json that is this file, or of the only one; else it is the file's. */
function scriptOf(entry: string): Script {
  const path = findAbove(entry, 'package.json');
  const manifest = (path ? readJson(path) : {}) as PackageJson & { version?: string };
  const bins = binsOf(manifest);
  const own = bins.find(([, file]) => bins.length === 1 || resolve(dirname(path!), String(file)) === entry);
  return { name: own?.[0] || parse(entry).name, version: manifest.version };
}

function startProgram({ entry, cwd, env }: Start, request: Request, logPath: string): SpawnSyncReturns<unknown> {
  const needsLoader = /\.[cm]?tsx?$/.test(entry) && locate('typescript', entry);
  const imports = ['migrate-probe.js', ...(needsLoader ? ['register.js'] : [])].map(
    (name) => `--import=${builtFile(name)}`,
  );
  // A pipe would stay open for as long as any process that the program has started.
  const log = openSync(logPath, 'w');
  try {
    // Should the line reach a parser that the probe has missed, `--help` keeps that from running a handler.
    return spawnSync(process.execPath, [...imports, entry, '--help'], {
      cwd,
      env: { ...env, [REQUEST_VARIABLE]: JSON.stringify(request) },
      stdio: ['ignore', log, log],
      timeout: LIMIT_SECONDS * 1000,
      killSignal: 'SIGKILL',
    });
  } finally {
    closeSync(log);
  }
}

function lastLines(logPath: string): string {
  const text = stripVTControlCharacters(readFileSync(logPath, 'utf8')).trim();
  const lines = text.split(/\r?\n/).slice(-SHOWN_LINES);
  return text && `\nIts last output:${lines.map((line) => `\n  ${printable(line)}`).join('')}`;
}

function failureOf(answer: Exclude<Answer, { kind: 'read' }> | undefined, ended: SpawnSyncReturns<unknown>): string {
  if (answer?.kind === 'threw') return `threw before it parsed: ${printable(answer.reason)}`;
  if (answer?.kind === 'unreadable') {
    const { copy, reason } = answer;
    return `has a definition that could not be read, with ${copy.library} ${copy.version}: ${printable(reason)}`;
  }
  // 13 is Node's code for a top-level await that nothing can end.
  if (answer || ended.status === 13) return 'waits for something before it parses. Have it parse first.';
  if (ended.error) return `did not parse within ${LIMIT_SECONDS} seconds: ${ended.error.message}`;
  const how = ended.signal ? `was ended by ${ended.signal}` : `exited with ${ended.status}`;
  return `${how} before it parsed. It was started with --help.
Name the file that starts the program. If its parser is bundled, name the entry of its source.
${USE_SCAFFOLD}`;
}

/** The definition that a program has at its first parse call. Its top level runs up to there. */
export function capture(start: Start): Program {
  const entry = realpathSync(start.entry);
  const copies = findParsers(entry, start.shown);
  const folder = mkdtempSync(join(tmpdir(), 'argclass-migrate-'));
  const [answerPath, logPath] = [join(folder, 'answer'), join(folder, 'log')];
  try {
    const ended = startProgram({ ...start, entry }, { entry, copies, script: scriptOf(entry), answerPath }, logPath);
    const answer = existsSync(answerPath) ? (deserialize(readFileSync(answerPath)) as Answer) : undefined;
    if (answer?.kind === 'read') return answer.program;
    throw new Error(`'${start.shown}' ${failureOf(answer, ended)}${lastLines(logPath)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
