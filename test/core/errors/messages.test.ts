import {
  Argument,
  Chain,
  Command,
  Flag,
  Group,
  Option,
  Rest,
  Subcommand,
  bytes,
  duration,
  integer,
  json,
  type Messages,
} from 'argclass';
import { allOrNone, anyOf, atLeastOne, atMostOne, exactlyOne, not } from 'argclass';
import { completion } from 'argclass/completion';
import { manLayout, markdown } from 'argclass/docs';
import { pattern } from 'argclass/dynamic';
import { configFile, directory, fileContents, glob, inputFile, outputFile, responseFiles } from 'argclass/files';
import { invoke } from 'argclass/testing';
import { expect, test } from 'vitest';
import { completionEnglish } from '../../../src/extras/completion/messages.js';
import { fileEnglish } from '../../../src/extras/files/messages.js';
import { manualEnglish } from '../../../src/extras/docs/messages.js';
import { english } from '../../../src/core/errors/messages.js';
import { promptEnglish } from '../../../src/extras/prompt/messages.js';
import { folderWith } from '../../support/system.js';

// Each text becomes a Greek letter and a number, with its arguments. The program has no English of its own.
const KEYS = Object.entries({
  ...english,
  ...fileEnglish(),
  ...promptEnglish,
  ...completionEnglish(),
  ...manualEnglish,
});
const messages = Object.fromEntries(
  KEYS.map(([key, text], at) => [
    key,
    typeof text === 'string' ? `Ω${at};` : (...args) => `Ω${at};${key === 'valueName' ? '' : args.join(' ')}`,
  ]),
) as Messages;

@Command({ rules: [atLeastOne('πρώτο', 'δεύτερο')] })
class Ζεύγος {
  @Option({ required: true }) πρώτο!: string;
  @Option δεύτερο?: string;
}

@Command({ name: 'β', messages, cluster: 'none' })
class Βαθύ {
  @Flag α = false;
  @Flag γ = false;
  @Option({ secret: true, action: (text: string) => BigInt(text) }) μυστικό?: string;
  @Option({ required: true }) όνομα!: string;
  @Subcommand(() => Βαθύ) β?: Βαθύ;
  run() {}
}

class Κοινό {
  @Option({ global: true }) χ = '';
}

@Command({ name: 'α', messages })
class Αλυσίδα extends Κοινό {
  @Chain({ β: Κοινό }) βήματα!: Κοινό[];
  run() {}
}

class Βήμα {
  run() {}
}

@Command({
  examples: ['δ'],
  shortcuts: { '--ζ': '-α' },
  rules: [atMostOne('α', 'β'), allOrNone('γ', 'δ'), atLeastOne('α', 'ε'), exactlyOne('α', 'ε')],
})
class Εντολή {
  @Argument({ choices: ['ένα', 'δύο'], env: 'Χ' }) είδος!: string;
  @Flag({ excludes: ['β'] }) α = false;
  @Flag({ requires: anyOf('γ', not('α')) }) β = false;
  @Flag({ once: true, deprecatedAliases: ['--παλιό'] }) γ = false;
  @Flag({ deprecated: true }) δ = false;
  @Flag({ negatable: '+ε' }) ε = false;
  @Option({ required: true, type: integer() }) ακέραιος!: number;
  @Option({ validate: () => 'όχι' }) αριθμός = 1;
  @Option({ digits: true, details: 'α' }) φ = 1;
  @Group(Ζεύγος, { optional: true }) ζεύγος?: Ζεύγος;
  @Option({ type: Boolean }) κ?: boolean;
  @Option({ type: Date }) λ?: Date;
  @Option({ type: URL }) μ?: URL;
  @Option({ type: duration() }) ν?: number;
  @Option({ type: bytes() }) ξ?: number;
  @Option({ map: true }) ο?: Map<string, string>;
  @Option({ match: /1/ }) π?: string;
  @Option({ match: () => false }) ρ?: string;
  @Option({ nargs: '+' }) σ?: string[];
  @Option({ nargs: 2, env: 'Τ' }) τ?: string[];
  @Option({ type: pattern('<α>-<β>') }) υ?: object;
  run() {}
}

class Αρχεία {
  @Option({ type: inputFile() }) α?: string;
  @Option({ type: outputFile() }) β?: string;
  @Option({ type: directory() }) γ?: string;
  @Option({ type: fileContents() }) δ?: string;
  @Option({ type: glob() }) ε?: string[];
  @Chain({ '-βήμα': Βήμα }) βήματα!: Βήμα[];
}

@Command({
  name: 'πρόγραμμα',
  version: '1',
  abbreviate: true,
  messages,
  plugins: [configFile({ option: 'ρύθμιση' }), responseFiles(), completion()],
})
class Ρίζα {
  @Flag({ global: true }) όλα = false;
  @Flag τοπικό = false;
  @Subcommand(Εντολή) εντολή?: Εντολή;
  @Subcommand(Αρχεία) ενέργεια?: Αρχεία;
}

@Command({ help: manLayout, description: 'α\n\nβ' })
class Εγχειρίδιο extends Ρίζα {
  @Subcommand(Βήμα, { default: true }) βήμα?: Βήμα;
}

class Προεπιλογή {
  @Argument({ nargs: '?' }) ρίζα?: string;
  @Flag({ implies: { ήσυχα: true }, overrides: ['αργά'] }) γρήγορα = false;
  @Flag() ήσυχα = false;
  @Flag() αργά = false;
  @Option({ type: json(), valueName: 'δ', env: 'Δ' }) δεδομένα?: unknown;
  @Option({ merge: true }) λίστα: string[] = [];
  @Option({ negatable: '--χωρίς' }) όνομα?: string | false;
  @Option({ env: 'Α', excludes: ['ήσυχα'] }) άλφα?: string;
  @Option({ requires: ['άλφα'] }) βήτα?: string;
  @Rest({ match: /^--ξ/ }) ξένα!: string[];
  run() {}
}

@Command({ name: 'δέσμη', messages, listGlobals: false })
class Δέσμη {
  @Flag({ global: true }) όλα = false;
  @Subcommand(Προεπιλογή, { default: true }) πρώτη?: Προεπιλογή;
  @Subcommand(Βήμα) δεύτερη?: Βήμα;
}

@Command({ name: 'σειρά', messages, optionsFirst: true })
class Σειρά {
  @Flag() όλα = false;
  @Argument() ένα!: string;
}

const LINES = [
  ...[
    '',
    '-h',
    'εντολή -h',
    'ενέργεια -h',
    'completion -h',
    'completion ω',
    'ω',
    'εν',
    'εντολη',
    '--ακέραιος 1 εντολή',
    "'",
  ],
  ...[
    'εντολή',
    'εντολή ένα δύο --τοπικό -αω -γγ --α --όλα=ω',
    'εντολή ένα -αβ -ω',
    'εντολή ένα -- -α',
    'εντολή -σ 1 ένα',
    'εντολή ένα -π -α —ε',
  ],
  'εντολή ω --ακέραιος ω --αριθμός ω -κω -λω -μω -νω -ξω -οω -πω -ρω -υω',
  ...['-οω -πω -ρω -υω --αριθμός 1', '--αριθμός 1e999', '-γδα --ακέραιος 1', '--παλιό -α --ακέραιος 1'].map(
    (words) => `εντολή ένα ${words}`,
  ),
  ...[
    'ενέργεια -αω -βω/ω -γω -δκακό -εω',
    'ενέργεια -α. -γκακό',
    '@ω',
    '@κύκλος',
    '@κακό',
    '--ρύθμιση ω',
    '--ρύθμιση κλειδί',
    '--ρύθμιση σύνταξη',
  ],
];

@Command({ name: 'παύλα', messages })
class Παύλα {
  @Option({ short: 'π' }) πόρτα = '';
  run() {}
}

test('with the whole catalogue replaced, no English is left', async () => {
  const cwd = folderWith({
    κακό: Uint8Array.of(0xc3, 0x28),
    κύκλος: '@κύκλος',
    κλειδί: '{"ολα": 1, "τοπικό": {}}',
    σύνταξη: '{ω',
  });
  const calls = [
    ...LINES.map((line) => invoke(Ρίζα, line, { cwd })),
    invoke(Ρίζα, 'εντολή', { cwd, env: { Τ: '1' } }),
    invoke(Εγχειρίδιο, '-h'),
    invoke(Αλυσίδα, 'β -χ 1 β -χ 2'),
    ...['β -h', '-αγ', '--όνομα α --μυστικό ω'].map((line) => invoke(Βαθύ, line)),
    invoke(Βαθύ, 'β '.repeat(1001)),
    ...['-h', 'δεύτερη -h', '--όνομα=false δεύτερη', '--δεδομένα ω'].map((line) => invoke(Δέσμη, line)),
    invoke(Δέσμη, '--ήσυχα --βήτα ω', { env: { Α: 'ω', Δ: '['.repeat(65) } }),
    invoke(Δέσμη, '', { env: { Δ: '1'.repeat(2 ** 24 + 1) } }),
    invoke(Σειρά, 'ω --όλα'),
    invoke(Παύλα, '-πόρτα'),
  ];
  const output =
    (await Promise.all(calls)).map(({ stdout, stderr }) => stdout + stderr).join('') +
    (await markdown(Ρίζα)).replace(/^```\w+/gm, '');

  // What remains is what a person types, and the name of an encoding.
  const typed =
    /^(help|version|completion|bash|zsh|fish|nushell|elvish|powershell|install|true|false|yes|no|on|off|UTF)$/;
  expect([...new Set(output.match(/[a-z]{2,}/gi))].filter((word) => !typed.test(word))).toEqual([]);
  // Only a real process can fail to write, run out of things to wait for, or get its words from a shell.
  const needsProcess = ['cannotWrite', 'neverFinished', 'strayQuote', 'cutWord'];
  const unused = Object.keys(english).filter((key, at) => !needsProcess.includes(key) && !output.includes(`Ω${at};`));
  expect(unused).toEqual([]);
});
