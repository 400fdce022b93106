export { fromJson } from './input/from-json.js';
export { inputSchema, type InputSchema } from './input/schema.js';
export { jsonOutput } from './json/plugin.js';
export { mcp, type McpSettings } from './mcp/plugin.js';
