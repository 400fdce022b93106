import { run } from 'argclass';
import { shipNamed } from './ship.js';

await run(shipNamed('real'));
