import type { completionEnglish } from './completion-messages.js';
import type { fileEnglish } from './file-messages.js';
import type { manualEnglish } from './manual-messages.js';
import type { promptEnglish } from './prompt-messages.js';

/** The part of the catalogue that extra entry points use. Its English lives apart, so that the core does not carry it. */
export type ExtraMessages = typeof fileEnglish & typeof promptEnglish & typeof completionEnglish & typeof manualEnglish;
