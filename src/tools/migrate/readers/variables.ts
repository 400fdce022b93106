// Finds the environment variables behind a program's defaults. The parser sees only `undefined` in
// `.requiredOption('--url <url>', '', process.env.URL)` while URL is not set, so the read itself is recorded.
import { syncBuiltinESMExports } from 'node:module';
import { allCommands, type Parameter, type Program } from '../model.js';

/** A shorter text, such as `1` or `vi`, may well equal a variable or start with a folder by chance. */
export const TELLING_LENGTH = 8;

const environment = process.env;
const namesRead = new Set<string>();

/**
 * From now on, reads of `process.env` are recorded.
 *
 * @param source The program's own code. Node and libraries read variables too, so only a name that is in it counts.
 * @returns A function that stops the recording, and forgets it.
 */
export function watchVariables(source: string): () => void {
  const words = new Set(source.match(/\w+/g));
  // yargs reads the shell's `_`, and most programs have that word for another reason.
  words.delete('_');
  const install = (env: NodeJS.ProcessEnv): void => {
    process.env = env;
    // For `import { env } from 'node:process'`.
    syncBuiltinESMExports();
  };
  install(
    new Proxy(environment, {
      get(target, name): unknown {
        if (typeof name === 'string' && words.has(name) && !(name in Object.prototype)) namesRead.add(name);
        return Reflect.get(target, name);
      },
      // Without this, an assignment would reach Node as a kind of definition that it refuses.
      set: (target, name, value) => Reflect.set(target, name, value),
    }),
  );
  return () => {
    install(environment);
    namesRead.clear();
  };
}

/** The variable that holds this text. One that the program was seen to read comes first, and counts at any length. */
export function variableHolding(text: string): string | undefined {
  const others = text.length < TELLING_LENGTH ? [] : Object.keys(environment);
  return [...namesRead, ...others].find((name) => environment[name] === text);
}

/** Adds TODOs for the variables that the program read, and that no parameter accounts for. */
export function noteVariables(program: Program): Program {
  const parameters = allCommands(program.root).flatMap((command) => command.parameters);
  const isUsedBy = (name: string, { defaultVariable, settings }: Parameter): boolean =>
    name === defaultVariable || name === settings.env;
  const names = [...namesRead].filter((name) => !parameters.some((one) => isUsedBy(name, one)));
  if (!names.length) return program;
  program.root.todos.push(
    `The program read ${names.join(', ')} from the environment before it parsed. Where that gave a default, name the variable in the field's 'env'.`,
  );

  const unset = names.filter((name) => environment[name] === undefined);
  for (const { kind, required, defaultVariable, todos } of unset.length ? parameters : []) {
    if (kind !== 'Option' || !required || defaultVariable) continue;
    todos.push(`It is required. If it fell back on ${unset.join(' or ')}, name that variable in 'env'.`);
  }
  return program;
}
