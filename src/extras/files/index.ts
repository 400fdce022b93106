export { configFile } from './config/config-file.js';
export type { ConfigFileSettings } from './config/settings.js';
export { fileContents } from './file-contents.js';
export { glob } from './glob/glob.js';
export { directory, inputFile, outputFile } from './path-types.js';
export { responseFiles } from './response-files.js';
