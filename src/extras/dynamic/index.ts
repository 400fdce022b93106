export { define } from './define/define.js';
export { fromHelp } from './help/from-help.js';
export { fromSpec, type SpecOptions } from './spec/from-spec.js';
export type { HelpOptions } from './help/page.js';
export { parseChain, type ChainOptions, type ChainStep } from './loose/parse-chain.js';
export { parseLoose, type LooseOptions, type LooseResult } from './loose/parse-loose.js';
export { pattern } from './pattern/pattern.js';
