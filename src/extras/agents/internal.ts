// What other extras and the tools may use of this one beyond its public API.
export { redirect, type Substitutes } from './streams/redirect.js';
