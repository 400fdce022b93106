// Plain JavaScript with no build: `node examples/plain.js --size 12x3 -b '#' hello`.
import { Argument, CommandError, Flag, Option, integer, run } from 'argclass';
import { define, pattern } from 'argclass/dynamic';

const side = integer({ min: 3, max: 200 });

const Box = define(
  {
    words: Argument({ nargs: '+', description: 'The text to frame' }),
    size: Option({ short: 's', type: pattern('<w>[x<h>]', { w: side, h: side }), description: 'Outer size' }),
    border: Option({ short: 'b', match: /^.$/u, description: 'The character to draw with' }),
    upper: Flag({ short: 'u', description: 'Use capitals' }),
  },
  {
    name: 'box',
    description: 'Print text in a frame',
    defaults: { size: { w: 20 }, border: '*' },
    run({ stdout }) {
      const { w, h = 3 } = this.size;
      const text = this.words.join(' ');
      const room = w - 2;
      if (text.length > room) throw new CommandError(`box: the text needs a width of ${text.length + 2}`);
      const centred = text.padStart(Math.floor((room + text.length) / 2)).padEnd(room);
      const rows = Array.from({ length: h - 2 }, () => ' '.repeat(room));
      rows[Math.floor((h - 3) / 2)] = this.upper ? centred.toUpperCase() : centred;
      const edge = this.border.repeat(w);
      stdout.write([edge, ...rows.map((row) => this.border + row + this.border), edge, ''].join('\n'));
    },
  },
);

await run(Box);
