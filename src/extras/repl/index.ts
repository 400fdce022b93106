export { repl } from './plugin.js';
export type { ReplSettings } from './settings.js';
