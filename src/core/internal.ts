// All that extras and tools may use of the core beyond its public API. None of it is a promise to users.
// docs/architecture.md gives the reason for each part. Before you add a line, see whether the plugin seam should grow instead.

// Tables
export { compileWithMistakes, loadBranch, loadRoot, tableAtHand, tableOf } from './compiler/compile.js';
export { loadInstances, type Factory } from './compiler/instances.js';
export { NameTable } from './compiler/name-table.js';
export {
  camelName,
  className,
  isOneCharacter,
  kebab,
  leadingPunctuation,
  prefixOf,
  programName,
} from './compiler/names.js';
export { canBeOff } from './compiler/negation.js';
export { optionsOnly } from './compiler/options-only.js';
export { rootOf } from './compiler/plugins.js';
export { hasMethod } from './compiler/runnable.js';
export { mayHaveSecrets } from './compiler/secrets.js';
export { isGlued } from './compiler/spellings.js';
export type { Branch, Gate, Holder, Parameter, Requirement, Spelling, Table } from './compiler/table.js';

// The scanner
export {
  abbreviatedCommands,
  findCommand,
  isKnown,
  readBare,
  readDigits,
  readWord,
  startsWith,
  type Hit,
} from './scanner/classify.js';
export { DEAF, type Listener, type Use } from './scanner/listener.js';
export { narrowing } from './scanner/narrow.js';
export { Scanner } from './scanner/scan.js';
export { WordQueue } from './scanner/word-queue.js';

// A parse, stage by stage
export { runTask, waitFor, type Task } from './compiler/task.js';
export type { Output } from './decorators/context.js';
export type { Supplied } from './decorators/plugin.js';
export { shareWords } from './parser/arguments.js';
export { Binder } from './parser/bind.js';
export { holds, isMissing, leaderOf } from './parser/check.js';
export { hasMeaningFor, listExternalCommands } from './parser/external-commands.js';
export { Frame } from './parser/frame.js';
export { applyImplications } from './parser/implications.js';
export { MOST_DEPTH, loadNextCommand, rewriteNextWords } from './parser/next-command.js';
export { Parse, type Binding, type Host } from './parser/parse.js';
export { fillFromScan } from './parser/pipeline.js';
export { offer, readEnvironment } from './parser/sources.js';
export { bindDeferred } from './parser/store.js';
export { absentValue, addUse, flagValue } from './parser/uses.js';
export { isThenable } from './values/thenable.js';

// The call of `run`
export { CommandLine, splitTyped } from './runtime/argv.js';
export { Call, callOf, type StageWrappers } from './runtime/call.js';
export { ProcessHost, mayReadProcessEnv } from './runtime/host.js';
export type { Argv } from './runtime/options.js';
export { conclude, exitCodeOf, printOutcome } from './runtime/outcome.js';
export { isWindows } from './values/platform.js';
export { listenForStop } from './runtime/signals.js';
export { watchForStalls } from './runtime/stalls.js';
export { binsOf, type PackageJson } from './runtime/windows.js';

// Declarations and their types
export { isClass } from './compiler/branches.js';
export { outline } from './compiler/outline.js';
export { shapeOf, type FieldShape, type ShapeSettings } from './compiler/shape.js';
export type { GivenValue, Held, InferField, UnlessGeneric } from './decorators/decorated-field.js';
export type { CheckNames, FixedClaim, ValueClaim } from './decorators/field-check.js';
export type { FieldValue, Item, Output as TypeOutput, Told } from './decorators/field-value.js';
export type { ArgumentAsText, Habits, NamesAsText, OneError, Say } from './decorators/mistakes.js';
export type { Nargs, ParameterSettings, TypeSetting, Verdict } from './decorators/parameter-settings.js';
export type { PlainSettings } from './decorators/plain-settings.js';
export { declarationsOf, decorate, type Declaration } from './decorators/protocol.js';
export { MOST_JSON_LEVELS } from './values/json.js';
export { DECIMAL, WHOLE } from './values/numbers.js';
export { toValueType } from './values/own-types.js';
export { isFalseWord, stringType } from './values/standard-types.js';
export type { Completer, Environment, Input, Range } from './values/value-type.js';

// Text
export { english, type Catalogue } from './errors/messages.js';
export { closest } from './errors/suggest.js';
export { MASK, clip, printable, reasonOf } from './errors/text.js';
export { commandNames, describeRequirement, valueForm } from './parser/problems/hints.js';
export { redact } from './parser/problems/redact.js';
export { shownWord } from './parser/problems/secret-words.js';
export { helpContent, shortcutWords, withRole } from './usage/content.js';
export { usageError, withUsageExitCode } from './usage/diagnostics.js';
export { indent } from './usage/help.js';
export { branchSummary, defaultText, showValue } from './usage/rows.js';
export { describeRules } from './usage/rules.js';
export { paint, tidy, type Screen } from './usage/style.js';
export { COLOR_CODE, fill, widthOf, wrap } from './usage/width.js';
export { BuiltInRefusal, refuse } from './values/refusal.js';
export { quoteWord, splitLine } from './values/split-words.js';
