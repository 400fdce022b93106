export type { Change } from './diff-comparison.js';
export { diff } from './diff.js';
export { manLayout } from './man-layout.js';
export { manPage, type ManPageOptions } from './man-page.js';
export type { Manifest, ManifestCommand, ManifestParameter } from './manifest-format.js';
export { manifest, type ManifestOptions } from './manifest.js';
export { markdown } from './markdown.js';
export { scaffold } from './scaffold.js';
