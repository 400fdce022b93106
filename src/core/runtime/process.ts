/** The process, if there is one. A bundle may run where there is none, so every use in the core allows for that. */
export function currentProcess(): NodeJS.Process | undefined {
  return (globalThis as { process?: NodeJS.Process }).process;
}
