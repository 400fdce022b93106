// The server, from the first message to the end of stdin.
import type { McpServer } from '@modelcontextprotocol/server';
import { printable, type Call } from '../../../core/internal.js';
import { givenAtRoot } from '../input/from-json.js';
import { isBunOrDeno } from '../streams/outputs.js';
import { textsOf } from '../texts.js';
import { ToolRunner } from './runner.js';
import { loadSdk, type Sdk } from './sdk.js';
import { Stalls } from './stalls.js';
import { findTools, type Tool } from './tools.js';
import { GRACE_MS } from './turns.js';
import { openWire, type Wire } from './wire.js';

const LONGEST_NAME = 60;

interface Service {
  /** The call of `run` that serves. */
  readonly call: Call;
  readonly sdk: Sdk;
  readonly tools: ReadonlyMap<string, Tool>;
  readonly runner: ToolRunner;
  /** The answers that are yet to be given. */
  readonly pending: Set<Promise<unknown>>;
}

function log({ host, root }: Call, kind: 'warning' | 'error', text: string): void {
  host.print('stderr', `${root.messages[kind]} ${printable(text)}\n`);
}

function createServer({ call: { root, parse }, sdk, tools, runner, pending }: Service): McpServer {
  const { version = '0.0.0', description } = root.settings;
  const product = new sdk.McpServer({ name: parse.programOf(root), version }, { instructions: description });
  // `registerTool` would check the input by itself, and answer in words of its own.
  const { server } = product;
  server.registerCapabilities({ tools: {} });
  server.setRequestHandler('tools/list', () => ({ tools: [...tools.values()].map(({ listing }) => listing) }));
  server.setRequestHandler('tools/call', async ({ params }, { mcpReq }) => {
    const tool = tools.get(params.name);
    if (!tool) throw new sdk.ProtocolError(sdk.ProtocolErrorCode.InvalidParams, textsOf(root).unknownTool(params.name));
    const answer = runner.call(tool.path, params.arguments ?? {}, mcpReq.signal);
    pending.add(answer);
    try {
      return await answer;
    } finally {
      pending.delete(answer);
    }
  });
  return product;
}

/** Answers requests until the connection closes, or the signal is aborted. */
function answerRequests(service: Service, wire: Wire, signal: AbortSignal): Promise<void> {
  const { sdk, call } = service;
  const transport = new sdk.StdioServerTransport(wire.input, wire.output);
  const handle = sdk.serveStdio(() => createServer(service), {
    transport,
    onerror: ({ message }) => log(call, 'error', message),
  });
  return new Promise((resolve, reject) => {
    const { onclose } = transport;
    transport.onclose = (): void => {
      onclose?.();
      resolve();
    };
    const stop = (): void => {
      handle.close().catch(reject);
    };
    if (signal.aborted) stop();
    else signal.addEventListener('abort', stop);
  });
}

/** Gives the aborted calls time to end. A program then exits, whatever they have left open. */
async function windDown({ call, pending }: Service): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise((resolve) => (timer = setTimeout(resolve, GRACE_MS)));
  await Promise.race([Promise.allSettled(pending), timeUp]);
  clearTimeout(timer);
  // A process that has nothing left open ends sooner, by itself.
  if (call.host.setsExitCode) setTimeout(() => process.exit(), pending.size ? 0 : GRACE_MS).unref();
}

export async function serve(call: Call, outputLimit: number, signal: AbortSignal): Promise<number> {
  const { root, host, parse } = call;
  const say = textsOf(root);
  // Before anything is loaded, since a module may print.
  const wire = openWire(host);
  let runner: ToolRunner | undefined;
  try {
    const sdk = await loadSdk(say);
    const tools = await findTools(root, parse.programOf(root), givenAtRoot(parse), parse);
    for (const name of tools.keys()) if (name.length > LONGEST_NAME) log(call, 'warning', say.longToolName(name));
    const stalls = host.ownsProcess && !isBunOrDeno() ? new Stalls(wire.input) : undefined;
    runner = new ToolRunner(call, outputLimit, stalls);
    const service: Service = { call, sdk, tools, runner, pending: new Set() };
    await answerRequests(service, wire, signal);
    // The SDK also closes at a message that is too large, which is no way to end well.
    const isOrderly = signal.aborted || wire.input.readableEnded || wire.input.destroyed;
    await windDown(service);
    return isOrderly ? 0 : 1;
  } finally {
    runner?.release();
    wire.release();
  }
}
