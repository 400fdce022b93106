// The rules between parameters, once every source has had its say.
import type { Parameter, Requirement } from '../compiler/table.js';
import type { Frame } from './frame.js';
import { commandNames, describeRequirement, few, nameWithOrigin } from './problems/hints.js';
import type { Parse } from './parse.js';
import { shownValue } from './problems/secrets.js';

/** Whether a required parameter has no value, and no rival that is given excuses it. */
export function isMissing(frame: Frame, parameter: Parameter): boolean {
  return parameter.required && !frame.isGiven(parameter) && !parameter.rivals.some((rival) => frame.isGiven(rival));
}

function holds(requirement: Requirement, isGiven: (parameter: Parameter) => boolean): boolean {
  if (!('test' in requirement)) return isGiven(requirement);
  const test = (part: Requirement): boolean => holds(part, isGiven);
  const { of } = requirement;
  return requirement.test === 'allOf' ? of.every(test) : of.some(test) === (requirement.test === 'anyOf');
}

function indexOf(frame: Frame, { id }: Parameter): number | undefined {
  const origin = frame.origins[id];
  return typeof origin === 'number' ? origin : undefined;
}

function nameOf(parse: Parse, frame: Frame, parameter: Parameter): string {
  return nameWithOrigin(parse, parameter, frame.origins[parameter.id]);
}

/** Reports that none of these alternatives is given, unless a slip that is already reported explains that. */
function reportMissing(parse: Parse, alternatives: readonly Parameter[]): void {
  const { messages } = parse;
  const { blind, excused, greedy } = parse.trouble;
  if (parse.findings.length && (blind || alternatives.some((parameter) => excused.has(parameter)))) return;
  const names = messages.or(alternatives.map(({ label }) => label));
  const hints = alternatives.flatMap(({ env }) => (env ? messages.orVariable(env) : []));
  for (const parameter of alternatives) excused.add(parameter);
  if (alternatives[0]!.kind !== 'argument') {
    return parse.report({ code: 'missing-option', message: messages.missingOption(names), hints });
  }
  if (greedy) {
    hints.unshift(messages.swallowed(greedy.parameter.label, shownValue(parse, greedy.last, greedy.values.at(-1)!)));
    // It may have taken the words of the later arguments too.
    for (const argument of greedy.frame.table.arguments) excused.add(argument);
    parse.trouble.greedy = undefined;
  }
  parse.report({ code: 'missing-argument', message: messages.missingArgument(names), hints });
}

function checkRequirement(parse: Parse, frame: Frame, parameter: Parameter, requirement: Requirement): void {
  const isGiven = (other: Parameter): boolean => frame.isGiven(other);
  if (holds(requirement, isGiven)) return;
  const { blind, excused } = parse.trouble;
  if (parse.findings.length && (blind || holds(requirement, (other) => isGiven(other) || excused.has(other)))) return;
  // Of a plain list, only the part that is not met is worth naming.
  const isList = 'test' in requirement && requirement.test === 'allOf';
  const unmet = isList ? { ...requirement, of: requirement.of.filter((part) => !holds(part, isGiven)) } : requirement;
  const message = parse.messages.unmetRequirement(
    nameOf(parse, frame, parameter),
    describeRequirement(unmet, parse.messages),
  );
  parse.report({ code: 'unmet-requirement', message, index: indexOf(frame, parameter) });
}

/** Reports each given parameter that clashes with one given before it. */
function checkConflicts(parse: Parse, frame: Frame, parameter: Parameter): void {
  const order = (one: Parameter): number => indexOf(frame, one) ?? -1;
  const isEarlier = (rival: Parameter): boolean => (order(rival) - order(parameter) || rival.id - parameter.id) < 0;
  const rival = parameter.rivals.find((other) => frame.isGiven(other) && isEarlier(other));
  if (!rival) return;
  const message = parse.messages.conflict(nameOf(parse, frame, parameter), nameOf(parse, frame, rival));
  parse.report({ code: 'conflict', message, index: indexOf(frame, parameter) });
}

export function checkRules(parse: Parse, frame: Frame): void {
  const { table } = frame;
  for (const parameter of table.checked) {
    if (frame.isGiven(parameter)) {
      if (parameter.rivals.length) checkConflicts(parse, frame, parameter);
      if (parameter.requires) checkRequirement(parse, frame, parameter, parameter.requires);
    } else if (isMissing(frame, parameter)) {
      reportMissing(parse, [parameter, ...parameter.rivals.filter((rival) => isMissing(frame, rival))]);
    }
  }
  for (const { rule, of } of table.rules) {
    const given = of.find((parameter) => frame.isGiven(parameter));
    if (given && rule === 'allOrNone') checkRequirement(parse, frame, given, { test: 'allOf', of });
    else if (!given && (rule === 'exactlyOne' || rule === 'atLeastOne')) reportMissing(parse, of);
  }
}

/** A command that has subcommands needs one if it says so, or if it is to be run and cannot run itself. */
export function checkCommand(parse: Parse, { table, instances, continued }: Frame): void {
  if (continued || !table.commands.size || table.branch?.kind === 'step') return;
  const canRun = parse.purpose !== 'run' || typeof (instances[0] as { run?: unknown }).run === 'function';
  if ((canRun && !table.settings.subcommandRequired) || parse.trouble.blind) return;
  parse.report({
    code: 'missing-command',
    message: parse.messages.missingCommand(parse.messages.or(few(commandNames(table, false)))),
  });
}

/** Whether the line has a problem that no further value could cure, so that asking for one would be unkind. */
export function isDoomed(parse: Parse): boolean {
  const known = parse.findings.length;
  for (const frame of parse.frames) {
    for (const parameter of frame.table.checked) if (frame.isGiven(parameter)) checkConflicts(parse, frame, parameter);
    checkCommand(parse, frame);
  }
  // The checks proper come later, and find these again.
  return parse.findings.splice(known).length + known > 0;
}
