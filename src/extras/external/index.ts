export { externalCommands } from './plugin.js';
