export { configFile, type ConfigFileSettings } from './config/config-file.js';
export { fileContents } from './file-contents.js';
export { glob } from './glob/glob.js';
export { directory, inputFile, outputFile } from './path-types.js';
export { responseFiles } from './response-files.js';
