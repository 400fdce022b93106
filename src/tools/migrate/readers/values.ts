// What the three readers do alike with a program's texts and default values.
import { homedir } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import type { Command, Parameter, Scalar } from '../model.js';
import { TELLING_LENGTH, variableHolding } from './variables.js';

/** A text without its colours and outer blanks, if anything is left. */
export function plainText(text: unknown): string | undefined {
  return typeof text === 'string' ? stripVTControlCharacters(text).trim() || undefined : undefined;
}

export function camelCase(name: string): string {
  return name.replace(/(?<=.)-+(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function isScalar(value: unknown): value is Scalar {
  return value === null || ['string', 'number', 'boolean'].includes(typeof value);
}

/** The folder of this machine that a path is in. */
function folderHolding(text: string): string | undefined {
  const isWithin = (folder: string): boolean =>
    text.length >= TELLING_LENGTH && folder.length > 1 && text.startsWith(folder);
  if (isWithin(process.cwd())) return 'the working folder';
  return isWithin(homedir()) ? 'the home folder' : undefined;
}

/** A default that seems to come from this machine may be a secret, and is not written down. */
export function setDefault(parameter: Parameter, value: unknown): void {
  if (value === undefined) return;
  const parts: unknown[] = Array.isArray(value) ? value : [value];
  if (!parts.every(isScalar)) {
    parameter.todos.push('Its default is no plain value. Write it as the initialiser.');
    return;
  }
  const texts = parts.filter((part) => typeof part === 'string');
  const folder = texts.map(folderHolding).find(Boolean);
  const variable = texts.map(variableHolding).find(Boolean);
  if (folder) parameter.todos.push(`Its default seems to come from ${folder}. Compute it in the initialiser.`);
  else if (variable) parameter.defaultVariable = variable;
  else parameter.initial = value as Scalar | Scalar[];
}

/**
 * For a program that declares only `--no-color`, whose description speaks of turning it off. Help shows both spellings
 * in one row, where `[default: true]` would seem to say that `--no-color` is the default.
 */
export function describeAsNegation(parameter: Parameter, negation: string): void {
  parameter.description &&= `With ${negation}: ${parameter.description}`;
  if (parameter.initial === true) parameter.settings.defaultText ??= /--no-\S+/.exec(negation)?.[0].replace('no-', '');
}

/** Adds text that stood before or after the help page. A first line such as `Examples:` is its heading. */
export function addHelpText({ settings }: Command, given: unknown): void {
  const text = plainText(given);
  if (!text) return;
  const [, heading, body] = /^([^\n]{1,40}):[ \t]*\n+([^]+)$/.exec(text) ?? [];
  const append = (earlier: string | undefined, more: string): string => (earlier ? `${earlier}\n\n${more}` : more);
  if (!heading || !body) settings.details = append(settings.details, text);
  else {
    const sections = new Map(Object.entries(settings.sections ?? {}));
    const indent = new RegExp(`^${/^ */.exec(body)![0]}`, 'gm');
    sections.set(heading, append(sections.get(heading), body.replace(indent, '')));
    settings.sections = Object.fromEntries(sections);
  }
}

/** Sets the spellings that ask for help, unless they are the usual ones. */
export function setHelpNames({ settings }: Command, names: string[], inherited: readonly string[]): void {
  if (names.toSorted().join() !== inherited.toSorted().join()) settings.helpNames = names;
}

export const USUAL_HELP_NAMES = ['-h', '--help'];

export function setVersion({ settings }: Command, version: string | undefined, names: string[]): void {
  settings.version = version;
  if (version && names.toSorted().join() !== '--version,-V') settings.versionNames = names;
}
