import { run } from 'argclass';
import { notesWith } from './notes.js';

await run(notesWith({ history: true }));
