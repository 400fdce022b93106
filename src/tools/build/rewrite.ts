// Checks, fills in and lowers the classes of one file. What comes out is still in the file's own language.
import MagicString from 'magic-string';
import type ts from 'typescript';
import { Findings } from './findings.js';
import { metadataBlock } from './lower/design-type.js';
import { fillInPlace, lower, planLowering, type Draft } from './lower/lower.js';
import { needsOtherFiles, spellOutMetadata } from './lower/metadata.js';
import type { BuildProblem } from './problem.js';
import { commentsBefore } from './read/doc-comment.js';
import { Reach } from './read/reach.js';
import { findAll, isKind, markOf } from './read/syntax.js';
import { decoratedClasses, unseenImport, type DecoratedClass, type Use } from './read/uses.js';
import { check } from './settings/check.js';
import { toSource, type Filled } from './settings/code.js';
import { fieldOf } from './settings/field.js';
import { classDoc, commandSettings, fill, type Surroundings } from './settings/fill.js';
import { checkOverride, overridesIn } from './settings/inherited.js';
import { checkNames } from './settings/names.js';
import { warningFor } from './settings/warnings.js';
import type { Program } from './typescript/compiler.js';

export interface Rewritten {
  readonly edits: MagicString;
  readonly problems: BuildProblem[];
  /** What does not stop the build, but is likely not meant. */
  readonly warnings: BuildProblem[];
  /** Whether the new text, compiled with no knowledge of other files, gives what the whole program would. */
  readonly isolated: boolean;
  /** Whether decorators are left, which TypeScript must lower. */
  readonly unfinished: boolean;
}

/** The comments that silence TypeScript's check of a line silence ours too. */
function isExcused(field: ts.PropertyDeclaration): boolean {
  return commentsBefore(field).some((comment) => /^\/[/*]+\s*@ts-(?:expect-error|ignore)\b/.test(comment));
}

/** Checks one field, and gives what `argclass/auto` is to be told of it. */
function settle(draft: Draft, use: Use, surroundings: Surroundings): { filled?: Filled; warning?: string } {
  const { program, options } = draft;
  const node = use.field!;
  const isSound = /^(?:Group|Chain|Subcommand)$/.test(use.name) && markOf(node) === '?';
  if (!use.auto && (isSound || isExcused(node))) return {};
  const field = fieldOf(program, use, node);
  if (isExcused(node)) return { filled: fill(field, surroundings) };
  checkNames(field);
  const filled = use.auto ? fill(field, surroundings) : undefined;
  check(field, filled, hasMetadata(options) && !!node.type);
  return { filled, warning: warningFor(field, filled, options.strictNullChecks !== false) };
}

function hasMetadata({ experimentalDecorators, emitDecoratorMetadata }: ts.CompilerOptions): boolean {
  return !!(experimentalDecorators && emitDecoratorMetadata);
}

/** For each decorator of a class, the call that hands `argclass/auto` its settings; for a plain one, nothing. */
function fillsOf(
  draft: Draft,
  { node, uses }: DecoratedClass,
  surroundings: Surroundings,
  findings: Findings,
): string[] {
  // The class's own comment rides on the decorator that is applied first, so that whatever is written comes after it.
  const carrier = uses.find((use) => use.auto && use.field) ?? uses.findLast((use) => use.auto);
  const command = carrier && commandSettings(classDoc(draft.program, node));
  return uses.map((use) => {
    let filled: Filled | undefined = {};
    if (use.field) {
      findings.examine(node, use.field.name, () => {
        const settled = settle(draft, use, surroundings);
        filled = settled.filled;
        return settled.warning;
      });
    }
    const values = use === carrier && command ? [filled, command] : [filled];
    return use.auto ? `["~fill"](${values.map(toSource).join(', ')})` : '';
  });
}

/** Gives `false` if it leaves the class's decorators for TypeScript to lower, as it must unless `mayLower`. */
function rewriteClass(
  draft: Draft,
  decorated: DecoratedClass,
  mayLower: boolean,
  reach: Reach,
  findings: Findings,
): boolean {
  for (const { name, node } of decorated.misplaced) {
    findings.refuse(
      node,
      `@${name} belongs on ${name === 'Command' ? 'a class' : 'an instance field'}; move it to one`,
    );
  }
  const plan = mayLower ? planLowering(draft, decorated) : undefined;
  const metadata = plan && hasMetadata(draft.options) ? metadataBlock(draft, decorated) : '';
  const timings = metadata === undefined ? undefined : plan;
  const surroundings = { reach, lazy: !!timings, experimental: !!draft.options.experimentalDecorators };
  const fills = fillsOf(draft, decorated, surroundings, findings);
  if (timings) lower(draft, decorated, timings, fills);
  else fillInPlace(draft, decorated, fills);
  if (metadata) draft.edits.appendRight(decorated.node.end - 1, metadata);
  return !!timings;
}

/** Checks what subclasses say of the decorated fields that they inherit. Gives `false` if none says anything. */
function checkSubclasses(
  program: Program,
  options: ts.CompilerOptions,
  source: ts.SourceFile,
  findings: Findings,
): boolean {
  if (!source.text.includes('extends')) return false;
  const classes = findAll(source, (node) => isKind(program, node, 'ClassDeclaration', 'ClassExpression'));
  let isAny = false;
  for (const owner of classes as ts.ClassLikeDeclaration[]) {
    for (const override of overridesIn(program, owner)) {
      isAny = true;
      if (override.field && isExcused(override.field)) continue;
      findings.examine(owner, override.name, () => checkOverride(program, options, override));
    }
  }
  return isAny;
}

/** `undefined` for a file that has no decorator of argclass's, and overrides no field that has one. */
export function rewrite(program: Program, options: ts.CompilerOptions, source: ts.SourceFile): Rewritten | undefined {
  const findings = new Findings(source);
  const { problems, warnings } = findings;
  const edits = new MagicString(source.text);
  const classes = decoratedClasses(program, source);
  const unseen = classes.length ? unseenImport(program, source) : undefined;
  const overrides = checkSubclasses(program, options, source, findings);
  if (!unseen && !classes.some(({ ours }) => ours)) {
    return overrides ? { edits, problems, warnings, isolated: !classes.length, unfinished: false } : undefined;
  }
  if (unseen) {
    const cure = 'check that argclass is in node_modules, and check `paths` in tsconfig.json';
    findings.refuse(unseen, `TypeScript cannot find the types of ${unseen.getText()}; ${cure}`);
  }

  let prefix = '$d';
  while (source.text.includes(prefix)) prefix += '$';
  const draft: Draft = { program, options, edits, prefix };
  const reach = new Reach(program, source, prefix);
  // With metadata, a file that tsc could compile only as a part of its program is compiled so here too.
  const standsAlone = !hasMetadata(options) || !needsOtherFiles(program, source);
  const left = classes.filter((one) => !rewriteClass(draft, one, standsAlone, reach, findings)).map(({ node }) => node);
  const isolated = standsAlone && (!hasMetadata(options) || spellOutMetadata(draft, left));
  // After the file's own imports, which then load in the order that they did.
  const body = source.statements.find(
    (node) => !isKind(program, node, 'ImportDeclaration', 'ImportEqualsDeclaration'),
  )!;
  if (reach.imports.length) edits.appendLeft(body.pos || body.getStart(), `;${reach.imports.join('')}`);
  problems.sort((a, b) => a.line - b.line);
  return { edits, problems, warnings, isolated, unfinished: left.length > 0 };
}
