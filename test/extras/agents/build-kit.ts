import { readFileSync } from 'node:fs';
import { buildProgram } from '../../support/system.js';

/** As text, because within the checkout `argclass` would be its sources and not the built package. */
export function buildKit() {
  return buildProgram({ source: readFileSync(new URL('kit.ts', import.meta.url), 'utf8') });
}
