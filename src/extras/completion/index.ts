export { complete, type CompleteOptions } from './complete.js';
export { completion } from './plugin.js';
export { completionScript, type Shell } from './scripts.js';
