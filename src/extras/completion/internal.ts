// What other extras may use beyond the public API.
export { showable } from './answer.js';
export { listing, sharedStart, type Offer } from './offer.js';
export { offersFor } from './offers.js';
export { startPress } from './press.js';
export { escaped, readLine } from './shell-line.js';
