// Test files share a process, so each must leave it as it found it.
import { afterAll, vi } from 'vitest';

const cwd = process.cwd();

afterAll(() => {
  vi.unstubAllEnvs().unstubAllGlobals().restoreAllMocks().useRealTimers();
  process.chdir(cwd);
  process.exitCode = undefined;
});
