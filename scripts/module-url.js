// Stands for `import.meta.url` in the CommonJS files. One that has no use for it does not get it.
export const moduleUrl = /* @__PURE__ */ (() => require('node:url').pathToFileURL(__filename).href)();
