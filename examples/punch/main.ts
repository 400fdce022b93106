// A time tracker. Run it with: node --import argclass/register examples/punch/main.ts --help
import { run } from 'argclass/auto';
import { Punch } from './punch.js';

await run(Punch);
