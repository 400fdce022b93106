// Output that goes past the process's streams, straight to their descriptors.

/** What Node must load to make stdout or stderr: for a pipe or terminal, for a file, and in a worker. */
const MAKERS = ['net', 'internal/fs/sync_write_stream', 'internal/worker/io'];

/**
 * Whether it is certain that nobody has used or replaced `process.stdout` or `process.stderr`, so that nobody listens.
 * Making them takes milliseconds, which a Tab press can spare. Other runtimes list no modules, and so are never certain.
 */
export function streamsAreUnmade(process: NodeJS.Process & { moduleLoadList?: string[] }): boolean {
  const isLoaded = (name: string): unknown => process.moduleLoadList?.includes(`NativeModule ${name}`);
  const isNodes = (name: string): unknown =>
    Object.getOwnPropertyDescriptor(process, name)?.get?.name.startsWith('getStd');
  return !!isLoaded('fs') && !MAKERS.some(isLoaded) && ['stdout', 'stderr'].every(isNodes);
}

/** Writes all of a text before it returns, or gives the error that stopped it. */
export function writeAll(fd: number, text: string): Error | undefined {
  const { writeSync } = process.getBuiltinModule('node:fs');
  for (let bytes = new TextEncoder().encode(text); bytes.length;) {
    try {
      bytes = bytes.subarray(writeSync(fd, bytes));
    } catch (error) {
      // The pipe is full until its reader catches up.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return error as Error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  return undefined;
}
