import { camel, pageClass, readPage, type PageField } from '../../dynamic/internal.js';
import { decorated, key, literal, member, properties } from './source.js';

/** A class cannot have fields of these names beside its own members. */
const RESERVED = ['args', 'run', 'constructor'];
/** What the generated module imports or uses. */
const TAKEN = [
  'Argument',
  'Command',
  'Context',
  'Flag',
  'Infinity',
  'JSON',
  'Number',
  'Object',
  'Option',
  'Promise',
  'Symbol',
  'TypeError',
];

function className(program: string | undefined): string {
  const name = camel(`-${program ?? 'program'}`).replace(/^./, (first) => first.toUpperCase());
  if (!/^[A-Z]\w*$/.test(name)) return 'Program';
  return TAKEN.includes(name) ? `${name}Program` : name;
}

function valueType({ type, choices, nargs, multiple }: PageField['settings']): string {
  const listOf = (item: string): string => (/^[\w[\]]+$/.test(item) ? `${item}[]` : `(${item})[]`);
  const item = choices ? [...new Set(choices.map(literal))].join(' | ') : type ? 'number' : 'string';
  let use = item;
  if (nargs === '?') use = `${item} | true`;
  else if (typeof nargs === 'number' && nargs < 5) use = `[${Array<string>(nargs).fill(item).join(', ')}]`;
  else if (nargs !== undefined) use = listOf(item);
  return multiple ? listOf(use) : use;
}

function declaration({ field, kind, settings, initial }: PageField): string {
  const name = key(field);
  if (kind === 'Flag') {
    if (settings.count) return `${name} = 0;`;
    return settings.negatable && !initial ? `${name}?: boolean;` : `${name} = ${!!initial};`;
  }
  const type = valueType(settings);
  if (initial === undefined) return `${name}${settings.required ? '!' : '?'}: ${type};`;
  return `${name}${type === typeof initial ? '' : `: ${type}`} = ${literal(initial)};`;
}

function fieldLines(field: PageField): string[] {
  const { kind, settings, feeds } = field;
  const action = feeds === undefined ? [] : [`action: (value, self) => (self${member(feeds)} = value)`];
  return decorated('  ', kind, [...properties(settings), ...action], declaration(field));
}

/** Puts a blank line round each field that takes up several lines. */
function spaced(fields: readonly string[][]): string[] {
  return fields.flatMap((lines, at) => (at && lines.length + fields[at - 1]!.length > 2 ? ['', ...lines] : lines));
}

/**
 * Writes the TypeScript source of a decorated class from any program's help page: a start for moving that program to
 * argclass. The class parses as `fromHelp` does, and its `run()` prints what it was given.
 *
 * @example
 * writeFileSync('tar.ts', scaffold(execFileSync('tar', ['--help'], { encoding: 'utf8' })));
 */
export function scaffold(helpText: string): string {
  const page = readPage(helpText, {}, RESERVED);
  // A page that gives no sound class is refused here, with its line, and not when the source is first run.
  pageClass(page, helpText);
  const { name, ...dialect } = page.settings;
  const Class = className(name);
  const imports = [
    'Argument',
    'Command',
    ...[...new Set(page.fields.map(({ kind }) => kind))].sort(),
    'run',
    'type Context',
  ];
  return [
    `import { ${imports.join(', ')} } from 'argclass';`,
    '',
    ...decorated(
      '',
      'Command',
      properties({ name, description: page.description, ...dialect }),
      `export class ${Class} {`,
    ),
    ...spaced([...page.fields.map(fieldLines), ["  @Argument({ nargs: '*' }) args!: string[];"]]),
    '',
    '  run({ stdout }: Context): void {',
    '    stdout.write(`${JSON.stringify(this, null, 2)}\\n`);',
    '  }',
    '}',
    '',
    `void run(${Class});`,
    '',
  ].join('\n');
}
