// Tells which project a file belongs to, and keeps each open for as long as its files stay the same.
import { dirname } from 'node:path';
import type ts from 'typescript';
import { Ledger, type Entry } from './ledger.js';
import { findAbove, normal } from './paths.js';
import { Project } from './project.js';

/** What a bundler has been told of TypeScript's settings, in place of the nearest tsconfig.json. */
export interface Told {
  readonly tsconfig?: string | undefined;
  readonly compilerOptions?: ts.CompilerOptions | undefined;
}

export class Projects {
  readonly #open = new Map<string, Project>();

  #current(file: string, configPath: string | undefined, { compilerOptions }: Told): Project {
    const key = configPath ?? findAbove(file, 'package.json') ?? dirname(file);
    const known = this.#open.get(key);
    if (known?.ledger.isCurrent()) return known;
    known?.close();
    this.#open.delete(key);
    const project = new Project(file, configPath, compilerOptions);
    this.#open.set(key, project);
    return project;
  }

  /** The project of a file as the disk now has it, and what was read to choose that one. */
  of(file: string, told: Told): { project: Project; read: Entry[] } {
    const search = new Ledger();
    const configPath = told.tsconfig ? normal(told.tsconfig) : findAbove(file, 'tsconfig.json', search);
    const nearest = this.#current(file, configPath, told);
    const read = search.entries();
    // A tsconfig.json may only point at others, as that of Vite's templates does.
    for (const path of nearest.fileNames.includes(file) ? [] : nearest.references) {
      const project = this.#current(file, normal(path.endsWith('.json') ? path : `${path}/tsconfig.json`), told);
      read.push(...project.settingsRead);
      if (project.fileNames.includes(file)) return { project, read: [...read, ...nearest.settingsRead] };
    }
    return { project: nearest, read };
  }

  close(): void {
    for (const project of this.#open.values()) project.close();
    this.#open.clear();
  }
}
