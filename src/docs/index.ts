export { manLayout } from './man-layout.js';
