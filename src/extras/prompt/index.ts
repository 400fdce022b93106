export { prompts } from './prompts.js';
