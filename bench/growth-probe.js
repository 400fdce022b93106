// node growth-probe.js CASE SIZE: prints the processor time that one case takes at one size, in microseconds.
import assert from 'node:assert/strict';
import { CASES } from './growth-cases.js';

const [name, size] = process.argv.slice(2);
const { prepare, past } = CASES[name];
const work = await prepare(Number(size));
const start = process.cpuUsage();
await (Number(size) === past ? assert.rejects(async () => work(), /more than|levels|deep/) : work());
const { user, system } = process.cpuUsage(start);
console.log(user + system);
