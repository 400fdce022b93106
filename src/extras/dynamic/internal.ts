// What other extras and the tools may use of this one beyond its public API.
export { camel } from './define/text-class.js';
export type { PageCommand, PageField, Settings } from './help/command.js';
export { pageClass } from './help/from-help.js';
export { readPage, type Page } from './help/page.js';
