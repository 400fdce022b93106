// The life of a parse: scan, bind, fall back on other sources, check, fill in, validate, act.
import { branchTable, tableOf } from '../compiler/compile.js';
import type { Table } from '../compiler/table.js';
import type { PluginCommand } from '../decorators/plugin.js';
import type { CommandClass } from '../decorators/protocol.js';
import { bindArguments } from './arguments.js';
import { Binder, bindDeferred } from './bind.js';
import { checkCommand, checkRules } from './check.js';
import { validateValue } from './convert.js';
import type { Frame } from './frame.js';
import type { Parse } from './parse.js';
import { pluginContext, rewriteWords, supplyValues } from './plugins.js';
import { scrub } from './secrets.js';
import { readEnvironment } from './sources.js';
import type { Steps } from './steps.js';

/** Parses `parse.words`. What came of it is left in `parse`: a request, or problems, or filled instances. */
export function* pipeline(parse: Parse, Class: CommandClass): Steps {
  const root = tableOf(Class, parse);
  // A plugin's command stands apart: none of the root's parameters, rules or other plugins apply to it.
  const added = root.plugins.length
    ? root.branches.find(({ kind, names }) => kind === 'plugin' && names[0] === parse.words[0])
    : undefined;
  const binder = new Binder(parse, added ? branchTable(added, parse) : root);
  const { scanner } = binder;
  if (added) scanner.take();

  const { frames, findings } = parse;
  let usesPlugins = false;
  // How many problems there were when a plugin failed to rewrite the line. Any after those are knock-on ones.
  let spoilt = 0;
  for (;;) {
    if (scanner.table.plugins.length) {
      usesPlugins = true;
      if (!scanner.ended && !rewriteWords(parse, scanner.table, scanner.index + 1)) spoilt ||= findings.length;
      scanner.words = parse.words;
    }
    const branch = scanner.run();
    if (!branch) break;
    const loaded = branch.load && (yield parse.wait(branch.load, `the lazy command '${branch.names[0]}'`));
    binder.enter(branchTable(branch, parse, loaded as CommandClass | undefined));
  }
  if (scanner.request) {
    parse.request = { kind: scanner.request, table: scanner.table };
    return;
  }

  if (spoilt) return void findings.splice(spoilt);

  for (const frame of frames) bindArguments(parse, frame);
  if (parse.deferred) yield* bindDeferred(parse, parse.deferred);
  for (const frame of frames) {
    if (frame.table.checked.length) yield* validateWords(parse, frame);
    if (frame.table.withEnv.length) yield* readEnvironment(parse, frame);
  }
  if (usesPlugins) {
    yield* supplyValues(parse, 'config');
    yield* supplyValues(parse, 'prompt');
  }
  for (const frame of frames) {
    checkRules(parse, frame);
    checkCommand(parse, frame);
  }
  if (findings.length) return;

  for (const frame of frames) frame.fill();
  for (const frame of frames) if (frame.instances.some(hasValidate)) yield* validateInstances(parse, frame);
  if (findings.length) return;
  if (parse.actions) yield* runActions(parse, parse.actions);
  if (added) yield* respond(parse, root);
}

/** Runs `validate` on the values from the command line. Those from other sources are validated as they are offered. */
function* validateWords(parse: Parse, { table, values, origins }: Frame): Steps {
  for (const parameter of table.checked) {
    const index = origins[parameter.id];
    if (!parameter.settings.validate || typeof index !== 'number' || parse.isFull) continue;
    if (!parse.trouble.excused.has(parameter)) yield* validateValue(parse, parameter, values[parameter.id], index);
  }
}

function hasValidate(instance: object): instance is { validate(): unknown } {
  return typeof (instance as { validate?: unknown }).validate === 'function';
}

function* validateInstances(parse: Parse, { instances }: Frame): Steps {
  for (const instance of instances.filter(hasValidate)) {
    let verdict = instance.validate();
    if (verdict instanceof Promise) verdict = yield parse.waitFor(verdict, 'a validate() method');
    if (verdict && typeof verdict === 'string') parse.report({ code: 'invalid-value', message: scrub(parse, verdict) });
  }
}

function* runActions(parse: Parse, actions: NonNullable<Parse['actions']>): Steps {
  for (const { binding, value } of actions.sort(
    (a, b) => a.binding.index - b.binding.index || (a.binding.order ?? 0) - (b.binding.order ?? 0),
  )) {
    const { parameter, frame } = binding;
    const result = parameter.settings.action!(value, frame.instances[parameter.holder]);
    if (result instanceof Promise) yield parse.waitFor(result, `the action of ${parameter.field}`);
  }
}

function* respond(parse: Parse, root: Table): Steps {
  const { table, instances } = parse.frames[0]!;
  const answer = (instances[0] as PluginCommand).respond(pluginContext(parse, root));
  const text =
    typeof answer === 'string' ? answer : yield parse.waitFor(answer, `the command '${table.path.join(' ')}'`);
  if (!parse.findings.length) parse.request = { kind: 'help', table, text: text as string };
}
