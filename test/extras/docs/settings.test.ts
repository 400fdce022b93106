import { join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/system.js';

const DOCS = join(ROOT, 'src/extras/docs');
const TABLES = ['manifest/parameter.ts', 'manifest/command.ts', 'diff/parameter-settings.ts', 'diff/commands.ts'];

/** The settings that each table is said to lack, once the decorators' types have gained one each. */
function untaught(added: Record<string, string>) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), (path) => ts.sys.readFile(path));
  const options = { ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options, types: [] };
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (path) =>
    ts.sys
      .readFile(path)
      ?.replace(/^export interface (\w+)\b[^{]*\{/gm, (head, name) =>
        name in added ? `${head} ${added[name]}?: true;` : head,
      );
  const program = ts.createProgram(
    TABLES.map((file) => join(DOCS, file)),
    options,
    host,
  );
  return Object.fromEntries(
    program.getRootFileNames().map((path) => {
      const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
      const text = errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')).join(' ');
      return [relative(DOCS, path), [...new Set(text.match(/(\w+\.)?novel\w+/g))].sort()];
    }),
  );
}

test('a setting that the manifest or diff has not been taught does not compile', () => {
  const ofParameters = ['novelArgument', 'novelFlag', 'novelOption', 'novelRest'];
  const ofCommands = ['Command.novelCommand', 'Group.novelGroup', 'Subcommand.novelSubcommand'];
  const decorators = ['Flag', 'Option', 'Argument', 'Rest', 'Command', 'Subcommand', 'Group'];
  expect(untaught(Object.fromEntries(decorators.map((name) => [`${name}Settings`, `novel${name}`])))).toEqual({
    'manifest/parameter.ts': ofParameters,
    'diff/parameter-settings.ts': ofParameters,
    'manifest/command.ts': ofCommands,
    'diff/commands.ts': ofCommands,
  });
});
