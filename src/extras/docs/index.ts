export type { Change } from './diff/comparison.js';
export { diff } from './diff/diff.js';
export { manLayout } from './manuals/man-layout.js';
export { manPage, type ManPageOptions } from './manuals/man-page.js';
export type { Manifest, ManifestCommand, ManifestParameter } from './manifest/format.js';
export { manifest, type ManifestOptions } from './manifest/manifest.js';
export { markdown } from './manuals/markdown.js';
export { scaffold, type ScaffoldOptions } from './scaffold/scaffold.js';
