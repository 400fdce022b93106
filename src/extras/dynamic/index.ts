export { define } from './define.js';
export { fromHelp } from './from-help.js';
export { fromSpec, type SpecOptions } from './from-spec.js';
export type { HelpOptions } from './help-page.js';
export { parseChain, type ChainOptions, type ChainStep } from './parse-chain.js';
export { parseLoose, type LooseOptions, type LooseResult } from './parse-loose.js';
export { pattern } from './pattern.js';
