import { Cli, Command, Option } from 'clipanion';

class Main extends Command {
  verbose = Option.Boolean('-v,--verbose');
  force = Option.Boolean('-f,--force');
  name = Option.String('--name');
  output = Option.String('--output');
  mode = Option.String('--mode');
  port = Option.String('--port');
  include = Option.Array('-I,--include');
  files = Option.Rest();
}
const cli = Cli.from([Main]);

export const parse = (words) => cli.process(words);
export const normalise = (result) => ({ ...result, port: Number(result.port) });
