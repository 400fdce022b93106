/** A bundle may run where there is no `process`, which is then not Windows. */
export function isWindows(): boolean {
  return (globalThis as { process?: NodeJS.Process }).process?.platform === 'win32';
}
