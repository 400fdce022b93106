// Turns a program's definition into TypeScript modules.
import { kebab } from '../../../core/internal.js';
import { habitsOf } from '../habits/index.js';
import type { Program } from '../model.js';
import { writeClasses, type Written } from './class.js';
import { DOTTED_KEYS, NUMBER_OR_TEXT, versionHelper } from './helpers.js';
import { fieldNamesOf } from './names.js';
import { planClasses } from './plan.js';
import { reshape } from './reshape.js';

export interface Migration {
  /** All the classes in one module. */
  readonly module: string;
  /** The same with a file for each class, by the files' names. The root's is the last. */
  readonly files: Record<string, string>;
  /** Each TODO of the source, after its place. */
  readonly todos: string[];
}

function moduleOf(parts: readonly Written[]): string {
  const names = [...new Set(parts.flatMap(({ imports }) => [...imports]))].sort();
  const elsewhere = [...new Set(parts.flatMap(({ needs }) => needs))].filter(
    (name) => !parts.some((own) => own.name === name),
  );
  const imports = [
    ...(names.length ? [`import { ${names.join(', ')} } from 'argclass/auto';`] : []),
    ...elsewhere.sort().map((name) => `import { ${name} } from './${kebab(name)}.js';`),
  ];
  const blocks = [imports, ...parts.map(({ lines }) => lines)].filter(({ length }) => length);
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function helpersFor(classes: readonly Written[], version = ''): Written[] {
  return [versionHelper(version), NUMBER_OR_TEXT, DOTTED_KEYS]
    .filter(({ name }) => classes.some(({ needs }) => needs.includes(name)))
    .map(({ name, source, imports }) => ({ name, lines: [source], imports: new Set(imports), needs: [], todos: [] }));
}

export function writeProgram(original: Program): Migration {
  const program = structuredClone(original);
  reshape(program.root, program.handlersSeeGlobals);
  const habits = habitsOf(program);
  const classes = writeClasses(planClasses(program), fieldNamesOf(program.root), habits);
  const parts = [...helpersFor(classes, program.root.settings.version), ...classes];
  return {
    module: moduleOf(parts),
    files: Object.fromEntries(parts.map((part) => [`${kebab(part.name)}.ts`, moduleOf([part])])),
    todos: classes.flatMap(({ todos }) => todos),
  };
}
