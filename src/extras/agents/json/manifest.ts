// Built as a file of its own, and imported on demand. A bundler keeps all of a module that `import()` names, and through
// this one it can still drop the rest of `argclass/docs`.
export { manifest } from '../../docs/index.js';
