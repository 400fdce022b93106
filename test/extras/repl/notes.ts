// The program that the repl's tests talk to.
import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { Argument, Command, CommandError, Flag, Option, Subcommand, type Context } from 'argclass';
import { completion } from 'argclass/completion';
import { prompts } from 'argclass/prompt';
import { repl, type ReplSettings } from 'argclass/repl';

class Common {
  @Flag({ global: true, short: 'n' }) dryRun = false;
  @Option({ global: true, choices: ['home', 'work'] }) book = 'home';
  @Option({ global: true, secret: true }) token?: string;
}

class Add extends Common {
  @Option({ multiple: true, description: 'A label' }) tag: string[] = [];
  @Option({ ignoreCase: true, choices: ['Urgent'] }) level?: string;
  @Option({ complete: ['pre one', 'pre$two', "it's"] }) title?: string;
  @Argument({ nargs: '+', complete: 'files' }) words!: string[];

  run({ stdout }: Context) {
    const { dryRun, book, tag, level, title, words } = this;
    stdout.write(`added ${JSON.stringify([dryRun && 'dry', book, ...tag, level, title, ...words].filter(Boolean))}\n`);
  }
}

class Login {
  @Option({ secret: true, short: 'p' }) password?: string;
  @Option({ required: true }) user!: string;

  run({ stdout }: Context) {
    stdout.write(`hello ${this.user}\n`);
  }
}

class Unlock {
  @Argument({ secret: true }) pin!: string;

  run() {}
}

class Do {
  @Argument(['fail', 'crash', 'wait', 'ignore', 'child', 'read', 'kill', 'set', 'mumble']) what!: string;

  async run(context: Context) {
    const { what } = this;
    if (what === 'fail') throw new CommandError('no luck', { exitCode: 3 });
    if (what === 'crash') throw new TypeError('a bug');
    if (what === 'read' && context.stdin.isTTY) context.stdout.write('reading\n');
    if (what === 'read') for await (const chunk of context.stdin) context.stdout.write(`read ${String(chunk)}`);
    if (what === 'set') process.exitCode = 5;
    if (what === 'kill') process.kill(process.pid, 'SIGINT');
    if (what === 'child') spawnSync('sh', ['-c', 'echo waiting; exec sleep 600'], { stdio: 'inherit' });
    if (what !== 'wait' && what !== 'ignore') return;
    const sleeping = sleep(600_000, undefined, what === 'wait' ? { signal: context.signal } : {});
    context.stdout.write('waiting\n');
    await sleeping;
  }

  afterRun({ stdout }: Context) {
    stdout.write(`after ${this.what}${this.what === 'mumble' ? '' : '\n'}`);
  }
}

export function notesWith(settings?: ReplSettings, name?: string) {
  @Command({ name, plugins: [repl(settings), completion(), prompts()] })
  class Notes extends Common {
    @Subcommand(Add) add?: Add;
    @Subcommand(Login) login?: Login;
    @Subcommand(Unlock) unlock?: Unlock;
    @Subcommand({ load: async () => Do }) do?: Do;
  }
  return Notes;
}
