// The habits of cac.
import { always, hasShortName, withParameter, type Habit } from './habit.js';
import { OBJECT_PARSERS } from './shared.js';

export const CAC = {
  ...OBJECT_PARSERS,
  dashedFlags: {
    text: 'A flag with a dash in its name no longer takes the next word as its value.',
    example: 'in `--dry-run a.txt`, `a.txt` is now an argument.',
    touches: withParameter(({ kind, key }) => kind === 'Flag' && /[A-Z]/.test(key)),
  },
  dashWords: {
    text: 'A lone `-` and a negative number are now plain words. They used to be options.',
    example: '`app add -5` gives `add` the argument `-5`.',
    touches: always,
  },
  emptyValues: {
    text: 'An empty value is now the empty text. It used to become 0, or the next word was taken.',
    example: "`--name ''` and `--name=` both give `''`.",
    touches: always,
  },
  aliases: {
    text: "A value now has one key, the option's longest name. It used to be under every alias too.",
    example: 'read `this.port` in place of `options.p`.',
    touches: hasShortName,
  },
} satisfies Record<string, Habit>;
