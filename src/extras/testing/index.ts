export { invoke, type InvokeOptions, type InvokeResult } from './invoke.js';
