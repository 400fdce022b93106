// Writes out a program of 500 subcommands with 20 options each, the way that each library's users would.
const commands = Array.from({ length: 500 }, (_, at) => `command${at}`);
const options = Array.from({ length: 20 }, (_, at) => `option${at}`);
const lines = (items, line) => items.map(line).join('\n');
const fields = lines(options, (option) => `@Option() ${option}?: string;`);

const classes = `let made = 0;
class Counted { constructor() { made++; } }
${lines(commands, (name) => `class C${name} extends Counted {\n${fields}\n}`)}
class Cli {
${lines(commands, (name) => `@Subcommand(C${name}) ${name}?: C${name};`)}
}`;

export const WIDE = {
  'argclass.ts': `import { Option, Subcommand, parseInto } from 'argclass';
${classes}
export const parse = (words: string[]) => parseInto(Cli, words);
export function normalise(cli: Cli) {
  // Compiling a command makes an instance of it.
  if (made !== 1) throw new Error('more than the chosen command was compiled');
  const [command, chosen] = Object.entries(cli).find(([, value]) => value)!;
  return { command, ...chosen };
}`,

  'commander.js': `import { Command } from 'commander';
let result;
const program = new Command();
${lines(commands, (name) => `program.command('${name}')\n${lines(options, (option) => `.option('--${option} <value>')`)}\n.action((options) => (result = { command: '${name}', ...options }));`)}
export const parse = (words) => program.parse(words, { from: 'user' });
export const normalise = () => result;`,

  'yargs.js': `import yargs from 'yargs';
const parser = yargs();
${lines(commands, (name) => `parser.command('${name}', '', (command) => command\n${lines(options, (option) => `.option('${option}', { type: 'string' })`)});`)}
export const parse = (words) => parser.parseSync(words);
export const normalise = (result) => ({ ...result, command: result._[0] });`,
};

/** The same with lazy commands, each in a module of its own. */
export const LAZY = {
  'argclass-lazy.ts': `import { Subcommand, parseIntoAsync } from 'argclass';
class Cli {
${lines(commands, (name) => `@Subcommand({ load: async () => (await import('./${name}-tsc.js')).Chosen }) ${name}?: object;`)}
}
export const parse = (words: string[]) => parseIntoAsync(Cli, words);
export function normalise(cli: Cli) {
  const [command, chosen] = Object.entries(cli).find(([, value]) => value)!;
  return { command, ...chosen };
}`,
  ...Object.fromEntries(
    commands.map((name) => [`${name}.ts`, `import { Option } from 'argclass';\nexport class Chosen {\n${fields}\n}`]),
  ),
};
