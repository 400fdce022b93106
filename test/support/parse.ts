import { DefinitionError, HelpRequested, UsageError, parseInto, type CommandClass, type ParseOptions } from 'argclass';

type Line = string | string[];

/** What a call throws, which must be of the given class. */
export function thrown<T>(Kind: new (...args: never[]) => T, call: () => unknown): T {
  try {
    call();
  } catch (error) {
    if (error instanceof Kind) return error;
    throw error;
  }
  throw new Error(`expected a ${Kind.name}, but nothing was thrown`);
}

/** The `UsageError` of a bad line. The environment is empty unless one is given. */
export function failure(Class: CommandClass, line: Line, options?: ParseOptions) {
  return thrown(UsageError, () => parseInto(Class, line, { env: {}, ...options }));
}

/** The codes of all the problems of a bad line. */
export function codes(Class: CommandClass, line: Line, options?: ParseOptions) {
  return failure(Class, line, options).problems.map(({ code }) => code);
}

/** The text that a line asks for. */
export function requested(Class: CommandClass, line: Line, options?: ParseOptions) {
  return thrown(HelpRequested, () => parseInto(Class, line, options)).text;
}

/** The mistakes of a bad definition. */
export function mistakes(Class: CommandClass, line: Line = []) {
  return thrown(DefinitionError, () => parseInto(Class, line)).mistakes;
}

/** An output that keeps what is written to it. */
export function sink(traits: { isTTY?: boolean; columns?: number } = {}) {
  return {
    ...traits,
    text: '',
    write(text: string) {
      this.text += text;
    },
  };
}
