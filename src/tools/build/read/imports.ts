import type ts from 'typescript';
import type { Program } from '../typescript/compiler.js';
import { isInstalled } from '../typescript/ledger.js';
import { mayBeAmbient } from '../typescript/sniff.js';

/** The program's files that the user may edit. */
export function ownSources(program: Program): ts.SourceFile[] {
  return program.fileNames().flatMap((file) => (isInstalled(file) ? [] : (program.source(file) ?? [])));
}

/** For each program, the files that each of its own imports. Under `''` are those that add to types with no import. */
const graphs = new WeakMap<Program, Map<string, string[]>>();

function graphOf(program: Program): Map<string, string[]> {
  const sources = ownSources(program);
  const ambient = sources.filter((source) => source.isDeclarationFile || mayBeAmbient(source.text));
  const graph = new Map([['', ambient.map(({ fileName }) => fileName)]]);
  for (const source of sources) {
    const modules = (source as { imports?: ts.Node[] }).imports!.flatMap(
      (specifier) => program.checker.getSymbolAtLocation(specifier) ?? [],
    );
    const files = modules.flatMap((module) =>
      program.homes(module).some(isInstalled) ? [] : program.declarations(module),
    );
    graph.set(
      source.fileName,
      files.map((node) => node.getSourceFile().fileName),
    );
  }
  graphs.set(program, graph);
  return graph;
}

/** The user's other files that a file's types may come from. */
export function typeSources(program: Program, file: string): string[] {
  const graph = graphs.get(program) ?? graphOf(program);
  const found = new Set(['', file]);
  for (const next of found) for (const imported of graph.get(next) ?? []) found.add(imported);
  return [...found].slice(2);
}

/** The files that may be loaded along with a file: all that it, or any file that leads to it, imports. */
export function loadedWith(program: Program, file: string): Set<string> {
  const leaders = ownSources(program)
    .map(({ fileName }) => fileName)
    .filter((other) => other === file || typeSources(program, other).includes(file));
  return new Set(leaders.flatMap((leader) => [leader, ...typeSources(program, leader)]));
}
