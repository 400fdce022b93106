import { Argument, Command, Flag, Group, Option, Subcommand, duration, integer, parseInto } from 'argclass';
import type { CommandClass, ParseOptions } from 'argclass';
import { configFile } from 'argclass/files';
import { failure, sink } from '../../support/parse.js';
import { folderWith } from '../../support/system.js';

class Database {
  @Option({ type: integer() }) port = 5432;
  @Option() user = 'app';
}

class Push {
  @Argument() remote = 'origin';
  @Option({ type: integer({ min: 0 }) }) retries = 3;
}

class Pull {
  @Option() depth = 0;
}

/** A program with one parameter of each shape. It has no secret, so its messages may quote files. */
@Command({ name: 'ship', version: '1.0.0', plugins: [configFile({ option: 'config' })] })
export class Ship {
  @Option({ env: 'SHIP_HOST', aliases: ['--server'] }) host = 'localhost';
  @Flag({ negatable: true, global: true }) dryRun = false;
  @Flag({ short: 'v', count: true }) verbose = 0;
  @Option({ type: BigInt }) buildId = 0n;
  @Option({ type: duration() }) maxAge = 0;
  @Option() tags: string[] = ['latest'];
  @Option({ map: true }) define = new Map<string, string>();
  @Option({ nargs: 2, multiple: true, type: Number }) range: [number, number][] = [];
  @Option({ nargs: '?', bare: 'auto' }) color = 'never';
  @Option({ hidden: true, once: true }) token?: string;
  @Group(Database, { prefix: 'db' }) db!: Database;
  @Subcommand(Push, { aliases: ['upload'] }) push?: Push;
  @Subcommand(Pull) pull?: Pull;
}

type Files = Record<string, string | Uint8Array>;

/** The options of a call in a folder that holds these files. Those under `home/` are in the home folder. */
export function among(files: Files) {
  const cwd = folderWith(files);
  return { cwd, env: { HOME: `${cwd}/home` } };
}

export function configured<T extends object>(Class: CommandClass<T>, files: Files, line = '') {
  return parseInto(Class, line, among(files));
}

/** Each problem's message, with its hints after it. */
export function complaints(Class: CommandClass, files: Files, line = '') {
  return failure(Class, line, among(files)).problems.map(({ message, hints = [] }) => [message, ...hints].join(' | '));
}

/** The result of a line that is accepted, and the warnings that a program would print for it. */
export function warned<T extends object>(Class: CommandClass<T>, options: ParseOptions, line = '') {
  const stderr = sink();
  const value = parseInto(Class, line, { ...options, stderr, exit: true });
  return { value, warnings: stderr.text.replaceAll('warning: ', '').split('\n').slice(0, -1) };
}
