import type { completionEnglish } from '../../extras/completion/messages.js';
import type { fileEnglish } from '../../extras/files/messages.js';
import type { manualEnglish } from '../../extras/docs/messages.js';
import type { promptEnglish } from '../../extras/prompt/messages.js';

/** The part of the catalogue that extra entry points use. Its English lives apart, so that the core does not carry it. */
export type ExtraMessages = typeof fileEnglish & typeof promptEnglish & typeof completionEnglish & typeof manualEnglish;
