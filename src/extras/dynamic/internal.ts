// What other extras and the tools may use of this one beyond its public API.
export { camel } from './define/text-class.js';
export type { PageField } from './help/fields.js';
export { pageClass } from './help/from-help.js';
export { readPage } from './help/page.js';
