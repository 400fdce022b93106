import { Command, type CommandClass, type CommandSettings } from 'argclass';
import { decorate } from '../../src/core/decorators/protocol.js';

/** By field: a decorator, or a decorator and an initialiser. */
export type Fields = Record<string, unknown>;

/** A class made from data, for tests that need many that differ a little. `members` go on its prototype. */
export function classOf(fields: Fields, settings: CommandSettings = {}, members: object = {}): CommandClass {
  const entries = Object.entries(fields).map(([field, given]) => [field, ...(Array.isArray(given) ? given : [given])]);
  class App {
    constructor() {
      for (const [field, , initial] of entries) this[field] = initial;
    }
  }
  Object.assign(App.prototype, members);
  for (const [field, decorator] of entries) decorate(App, decorator, field);
  decorate(App, Command(settings));
  return App;
}
