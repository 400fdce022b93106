// What an editor shows of the built package: TypeScript's language service, on a user's file that imports from `dist`.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './system.js';

const OPTIONS = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.esnext.decorators.d.ts'],
  types: [],
  strict: true,
};
const registry = ts.createDocumentRegistry();

/** Opens a file that exists only in memory. A `.mts` file sees the package's `.d.ts` files, and a `.cts` file its `.d.cts`. */
export function openInEditor(name: string, source: string) {
  const path = join(ROOT, 'test', name).replaceAll('\\', '/');
  const readFile = (file: string) => (file === path ? source : ts.sys.readFile(file));
  const host: ts.LanguageServiceHost = {
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [path],
    getScriptVersion: (file) => (file === path ? source : ''),
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFile(file) ?? ''),
    getCurrentDirectory: () => ROOT,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (file) => file === path || ts.sys.fileExists(file),
    readFile,
  };
  const service = ts.createLanguageService(host, registry);
  const program = service.getProgram()!;
  return {
    checker: program.getTypeChecker(),
    file: program.getSourceFile(path)!,
    errors: () =>
      service.getSemanticDiagnostics(path).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    /** The prose of the hover at a position in the file. */
    hoverAt: (position: number) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(path, position)?.documentation),
  };
}
