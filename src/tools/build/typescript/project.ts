// The files under one tsconfig.json, or under none, with a program that is made anew when any of them changes.
import { readFileSync } from 'node:fs';
import type ts from 'typescript';
import { Refusal } from '../problem.js';
import type { Compiler, Enums, Fault, Output, Program } from './compiler.js';
import { findCompiler } from './find.js';
import { Ledger, isFile, type Entry } from './ledger.js';
import { mayBeAmbient, mayHaveDecorators } from './sniff.js';

/** The settings that say where output goes and in what form. The plugin has its own. */
const OUTPUT_SETTINGS =
  /^(?:out|declaration|noEmit|emitDeclarationOnly|emitBOM|inlineSource|composite|incremental|tsBuildInfo|mapRoot|sourceRoot|rootDir$|importHelpers|rewriteRelative|isolatedDeclarations|noLib|noResolve)/;

/** The user's settings, changed so that any import that a bundler follows is followed, and the output is ES2022. */
function optionsFor(
  options: ts.CompilerOptions,
  { ModuleKind, ModuleResolutionKind, ScriptTarget }: Enums,
): ts.CompilerOptions {
  const kept = Object.entries(options).filter(([name, value]) => value !== undefined && !OUTPUT_SETTINGS.test(name));
  const { target = ScriptTarget.ESNext } = options;
  return {
    lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
    ...Object.fromEntries(kept),
    target: ScriptTarget.ES2022,
    useDefineForClassFields: options.useDefineForClassFields ?? target >= ScriptTarget.ES2022,
    module: ModuleKind.Preserve ?? ModuleKind.ESNext,
    moduleResolution: ModuleResolutionKind.Bundler,
    customConditions: ['node', ...(options.customConditions ?? [])],
    // Without it, `Date` is the same type as `Date | undefined`. The metadata of a union depends on it.
    ...(!options.emitDecoratorMetadata && { strictNullChecks: true }),
    allowJs: true,
    sourceMap: true,
    suppressOutputPathCheck: true,
  };
}

export class Project {
  readonly ledger = new Ledger();
  readonly options: ts.CompilerOptions;
  readonly enums: Enums;
  readonly fileNames: readonly string[];
  readonly references: readonly string[];
  /** What the settings and the choice of compiler were read from. */
  readonly settingsRead: readonly Entry[];
  readonly #compiler: Compiler;

  #roots: Set<string> | undefined;
  #program: Program | undefined;

  constructor(file: string, configPath: string | undefined, overrides?: ts.CompilerOptions) {
    this.#compiler = findCompiler(file, this.ledger)(this.ledger);
    this.enums = this.#compiler.enums;
    const config = configPath
      ? this.#compiler.readConfig(configPath)
      : { options: { types: ['node'] }, fileNames: [], references: [], faults: [] };
    if (config.faults.length) {
      this.close();
      throw new Refusal(`cannot read ${configPath}: ${config.faults.join(' ')}`, [configPath!]);
    }
    this.options = optionsFor({ ...config.options, ...overrides }, this.enums);
    this.settingsRead = this.ledger.entries().filter(([question]) => question === 'file');
    this.fileNames = config.fileNames;
    this.references = config.references;
  }

  /** The decorated files, so that one program serves them all, and any that may bear on their types. */
  #findRoots(): Set<string> {
    const matters = (file: string): boolean => {
      this.ledger.note('file', file);
      const text = isFile(file) ? readFileSync(file, 'utf8') : '';
      return /\.d\.[cm]?ts$/.test(file) || mayHaveDecorators(text) || mayBeAmbient(text);
    };
    return new Set(this.fileNames.filter(matters));
  }

  /** A program in which the file has this text. */
  programWith(file: string, text: string, more?: ts.CompilerOptions): Program {
    if (!more && this.#program?.source(file)?.text === text) return this.#program;
    this.#roots = (this.#roots ?? this.#findRoots()).add(file);
    const program = this.#compiler.createProgram([...this.#roots], { ...this.options, ...more }, file, text);
    // One with other settings is made for its output, from rewritten text, and serves no other file.
    this.#program = more ? undefined : program;
    return program;
  }

  transpile(file: string, text: string, options?: ts.CompilerOptions): Output & { readonly faults: Fault[] } {
    return this.#compiler.transpile(file, text, { ...this.options, ...options });
  }

  close(): void {
    this.#compiler.close();
  }
}
