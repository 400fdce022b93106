// What to tell the user of a function that made a parameter's value. The function is the program's, so it is never called.
import type { Parameter, Todo } from '../model.js';

/** Whether a converter of commander is `(value, previous) => …`. `length` would not count `previous = []`. */
export function takesPrevious(converter: (...args: never[]) => unknown): boolean {
  return converter.length > 1 || /^[^(=]*\([^)]*,/.test(converter.toString());
}

const CONVERT_EACH = "To convert each value, give 'type' a function of the text alone.";

/** For the converter of a commander option or argument. */
export function converterTodo({ kind, item, container, initial }: Parameter, addsUp: boolean): Todo {
  if (kind === 'Flag') {
    return item === 'number'
      ? "A function made its value. The field already counts the uses, from 0. If the function did more, do that in 'action'."
      : "A function made its value. If it counted the uses, start the field at 0. Do any other work in 'action'.";
  }
  if (!addsUp) return "A function made its value. Give it as 'type', and check the field's type, which is a guess.";
  if (container === 'record') {
    return `A function added each use to an object. The field already collects KEY=VALUE pairs, which is a guess. ${CONVERT_EACH}`;
  }
  if (container === 'list') {
    const replaces =
      Array.isArray(initial) && initial.length ? ' They replace the default, and are not added to it.' : '';
    return `A function collected its values. The field already collects them.${replaces} ${CONVERT_EACH} To split each, add 'separator'.`;
  }
  return `A function got each value and the one before. To collect the values, make the field a list, or a Record for KEY=VALUE. ${CONVERT_EACH}`;
}

/** For the `coerce` of yargs, which is called once, with the finished value. */
export function coerceTodo({ kind, container }: Parameter): Todo {
  if (kind === 'Flag') return 'A coerce function made its value. Do its work in beforeRun().';
  return container
    ? `A coerce function got the whole list. ${CONVERT_EACH} Do any other work in beforeRun().`
    : "A coerce function made its value. Give it as 'type', which gets the text, and is not called for the default.";
}
