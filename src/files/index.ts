export { fileContents } from './file-contents.js';
export { glob } from './glob.js';
export { directory, inputFile, outputFile } from './path-types.js';
