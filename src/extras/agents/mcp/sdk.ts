import type * as Core from '@modelcontextprotocol/server';
import type * as Stdio from '@modelcontextprotocol/server/stdio';
import { CommandError } from '../../../index.js';
import type { Texts } from '../texts.js';

export type Sdk = typeof Core & typeof Stdio;

const NAME = '@modelcontextprotocol/server';

/** The names are written out, for a bundler to find. Inside `try`, it lets the package be absent. */
export async function loadSdk(say: Texts): Promise<Sdk> {
  try {
    return {
      ...(await import('@modelcontextprotocol/server')),
      ...(await import('@modelcontextprotocol/server/stdio')),
    };
  } catch (error) {
    const { code, message } = Object(error) as NodeJS.ErrnoException;
    const isMissing = /MODULE_NOT_FOUND/.test(code ?? '') && message.includes(`'${NAME}`);
    throw isMissing ? new CommandError(`${say.error} ${say.sdkMissing(NAME)}`, { cause: error }) : error;
  }
}
