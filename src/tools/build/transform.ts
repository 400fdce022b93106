// The transform that every tool shares: a file's text in; its new text, a source map and its problems out.
import remapping from '@jridgewell/remapping';
import type ts from 'typescript';
import { Refusal, problemAt, type BuildProblem } from './problem.js';
import { loadedWith, ownSources, typeSources } from './read/imports.js';
import { rewrite } from './rewrite.js';
import type { Fault, Output, Program } from './typescript/compiler.js';
import { isInstalled, type Entry } from './typescript/ledger.js';
import { normal, withoutMark } from './typescript/paths.js';
import type { Project } from './typescript/project.js';
import { Projects, type Told } from './typescript/projects.js';
import { mayHaveDecorators } from './typescript/sniff.js';

export interface Result {
  /** Absent where there are problems, and for JavaScript that Node can run as it is. */
  readonly output?: Output & { readonly isJavaScript: boolean };
  readonly problems: readonly BuildProblem[];
  /** The user's files to watch. */
  readonly watch: readonly string[];
  /** All that it was made from. */
  readonly read: readonly Entry[];
}

export interface Needs extends Told {
  /** The tool cannot read TypeScript. */
  readonly javaScript?: boolean;
  /** The tool lowers any decorator itself, and drops our source map, so lines must not move. */
  readonly sameLines?: boolean;
  /** Every file is to be compiled, decorated or not, to a module of this kind that Node can run. */
  readonly module?: 'module' | 'commonjs';
}

export const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

function problemsOf(file: string, text: string, faults: readonly Fault[]): BuildProblem[] {
  return faults.map(({ position, message }) => problemAt(file, text, position, message));
}

/** A bundler stops at a file that fails, so the problems of the rest of the project are reported with its own. */
function problemsElsewhere(program: Program, { options }: Project, file: string, needs: Needs): BuildProblem[] {
  // The loader runs one script, and a project may hold many.
  const related = needs.module && loadedWith(program, file);
  return ownSources(program)
    .filter((source) => related?.has(source.fileName) ?? true)
    .filter((source) => source.fileName !== file && !source.isDeclarationFile && mayHaveDecorators(source.text))
    .flatMap((source) => rewrite(program, options, source)?.problems ?? []);
}

function moduleOptions({ enums, options }: Project, { module }: Needs): ts.CompilerOptions {
  const { JsxEmit, ModuleKind } = enums;
  const keepsJsx = !options.jsx || options.jsx === JsxEmit.Preserve || options.jsx === JsxEmit.ReactNative;
  return {
    ...(keepsJsx && { jsx: module ? JsxEmit.ReactJSX : JsxEmit.Preserve }),
    ...(module === 'commonjs' && { module: ModuleKind.CommonJS, verbatimModuleSyntax: false, esModuleInterop: true }),
  };
}

/** Has TypeScript make JavaScript of a file. */
function compile(
  project: Project,
  file: string,
  text: string,
  needs: Needs,
  isRewritten: boolean,
): Output & { faults: readonly Fault[] } {
  const { experimentalDecorators, emitDecoratorMetadata } = project.options;
  const options = moduleOptions(project, needs);
  if (!experimentalDecorators || !emitDecoratorMetadata || !mayHaveDecorators(text))
    return project.transpile(file, text, options);
  // Metadata names the types of other files, so it takes the whole program.
  const program = project.programWith(
    file,
    text,
    isRewritten || file.endsWith('x') || needs.module === 'commonjs' ? options : undefined,
  );
  return { ...program.emit(file), faults: program.syntaxFaults(file) };
}

function transformIn(
  { project, read }: ReturnType<Projects['of']>,
  file: string,
  text: string,
  needs: Needs,
): Result | undefined {
  const program = mayHaveDecorators(text) ? project.programWith(file, text) : undefined;
  const rewritten = program && rewrite(program, project.options, program.source(file)!);
  if (!rewritten && !needs.module) return undefined;
  const settingsRead = [...read, ...project.settingsRead];
  const configs = settingsRead.flatMap(([, path, stamp]) => (stamp && !isInstalled(path) ? path : []));
  const watch = [...new Set([...configs, ...(rewritten ? typeSources(program, file) : [])])];
  const result = (problems: BuildProblem[], output?: Result['output']): Result => {
    return { output, problems, watch, read: program ? [...read, ...project.ledger.entries()] : settingsRead };
  };

  if (!rewritten && /\.[cm]?js$/.test(file)) return result([]);

  const maps: string[] = [];
  let code = text;
  if (rewritten) {
    const faults = program.syntaxFaults(file);
    if (faults.length) return result(problemsOf(file, text, faults));
    if (rewritten.problems.length)
      return result([...rewritten.problems, ...problemsElsewhere(program, project, file, needs)]);
    code = rewritten.edits.toString();
    maps.push(rewritten.edits.generateMap({ source: file, hires: 'boundary' }).toString());
  }
  const isJavaScript = !rewritten || (rewritten.unfinished && !needs.sameLines) || !!(needs.javaScript ?? needs.module);
  if (isJavaScript) {
    const compiled = compile(project, file, code, needs, code !== text);
    if (compiled.faults.length) return result(problemsOf(file, code, compiled.faults));
    code = compiled.code.replace(/^\/\/# sourceMappingURL=.*\s*$(?![^])/m, '');
    maps.unshift(compiled.map);
  }
  const { names, mappings } =
    maps.length > 1 ? remapping(maps, () => null) : (JSON.parse(maps[0]!) as { names: string[]; mappings: string });
  const map = JSON.stringify({ version: 3, sources: [file], sourcesContent: [text], names, mappings });
  return result([], { code, map, isJavaScript });
}

export class Transformer {
  readonly #projects = new Projects();

  /** `undefined` for a file that is to be left alone. */
  transform(path: string, source: string, needs: Needs = {}): Result | undefined {
    const [file, text] = [normal(path), withoutMark(source)];
    if (!needs.module && (!SOURCE_FILE.test(file) || isInstalled(file) || !mayHaveDecorators(text))) return undefined;
    try {
      return transformIn(this.#projects.of(file, needs), file, text, needs);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { problems: [problemAt(file, text, 0, error.message)], watch: error.files, read: [] };
    }
  }

  /** Ends the compilers. The next file starts them again. */
  close(): void {
    this.#projects.close();
  }
}

/** Code that carries its own source map. */
export function withMap({ code, map }: Output): string {
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}\n`;
}
