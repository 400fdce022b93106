// npm run matrix [-- word...]: runs the checks of every *.matrix.js file below this folder on the packed package.
// Such a file exports, as its default, an object from titles to checks. With words, only the checks whose path and
// title hold all of them are run.
import { readdirSync } from 'node:fs';
import { installNodes, installTools } from './tools.js';

const words = process.argv.slice(2);
const files = readdirSync(import.meta.dirname, { recursive: true }).filter((path) => path.endsWith('.matrix.js'));
let passed = 0;
let failed = 0;

installTools();
installNodes();
for (const file of files.sort()) {
  const { default: checks } = await import(`./${file}`);
  for (const [title, check] of Object.entries(checks)) {
    const name = `${file.replace('.matrix.js', '')}: ${title}`;
    if (!words.every((word) => name.includes(word))) continue;
    try {
      await check();
      passed++;
      console.log(`ok    ${name}`);
    } catch (error) {
      failed++;
      console.log(`FAIL  ${name}\n${error.message}`);
    }
  }
}
console.log(`matrix: ${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
