import { camel, pageClass, readPage, type Page, type PageCommand, type PageField } from '../../dynamic/internal.js';
import type { HelpOptions } from '../../dynamic/index.js';
import { placeDoubts } from './doubts.js';
import { fieldLines } from './field.js';
import { decorated, docComment, makerOf, properties, todo } from './source.js';

/** How `scaffold` reads a page and writes its classes. */
export interface ScaffoldOptions extends HelpOptions {
  /**
   * Writes the class for `argclass/auto`, with types and doc comments in place of settings such as `type` and
   * `description`. By default the class imports from `argclass`.
   */
  auto?: boolean;
}

/** A class cannot have fields of these names beside its own members. */
const RESERVED = ['run', 'constructor'];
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
  'Rest',
  'String',
  'Subcommand',
  'Symbol',
  'TypeError',
];

function capitalised(words: string): string {
  return camel(`-${words}`).replace(/^./, (first) => first.toUpperCase());
}

function className(program: string | undefined): string {
  const name = capitalised(program ?? 'program');
  if (!/^[A-Z]\w*$/.test(name)) return 'Program';
  return TAKEN.includes(name) ? `${name}Program` : name;
}

/** Puts a blank line round each field that takes up several lines. */
function spaced(fields: readonly string[][]): string[] {
  return fields.flatMap((lines, at) => (at && lines.length + fields[at - 1]!.length > 2 ? ['', ...lines] : lines));
}

class Writer {
  /** The source of each class, after those that it names. */
  readonly classes: string[][] = [];
  readonly imports = new Set(['Command']);
  private readonly names = new Set(TAKEN);
  private readonly doubts: Map<PageField | PageCommand, string[]>;

  constructor(
    page: Page,
    private readonly root: string,
    private readonly auto: boolean,
  ) {
    this.doubts = placeDoubts(page);
    this.write(page, root);
  }

  private todos(indent: string, place: PageField | PageCommand): string[] {
    return this.doubts.get(place)?.map((message) => todo(indent, message)) ?? [];
  }

  private field(field: PageField, owner: string): string[] {
    const { kind, command, settings } = field;
    this.imports.add(kind).add(makerOf(settings.requires) ?? kind);
    let Class: string | undefined;
    if (command) {
      const wanted = owner + (capitalised(settings.name ?? field.field).replace(/\W/g, '') || 'Command');
      Class = wanted;
      for (let count = 2; this.names.has(Class); count++) Class = wanted + count;
      this.write(command, Class);
    }
    return [...this.todos('  ', field), ...fieldLines(field, this.auto, Class)];
  }

  private write(command: PageCommand, Class: string): void {
    this.names.add(Class);
    const isRoot = Class === this.root;
    const { description, rules = [], subcommandRequired } = command.settings;
    for (const { rule } of rules) this.imports.add(rule);
    const comment = this.auto ? docComment('', description) : [];
    const settings = properties({ ...command.settings, description: comment.length ? undefined : description });
    const start = `export class ${Class} {`;
    const fields = spaced(command.fields.map((field) => this.field(field, Class)));
    const run = [
      `  run({ ${isRoot ? '' : 'parent, '}stdout }: Context): void {`,
      `    stdout.write(\`\${JSON.stringify(${isRoot ? 'this' : `parent(${this.root})`}, null, 2)}\\n\`);`,
      '  }',
    ];
    this.classes.push([
      ...this.todos('', command),
      ...comment,
      ...(settings.length ? decorated('', 'Command', settings, start) : [start]),
      ...fields,
      ...(subcommandRequired ? [] : [...(fields.length ? [''] : []), ...run]),
      '}',
      '',
    ]);
  }
}

/**
 * Writes the TypeScript source of a decorated class from any program's help page: a start for moving that program to
 * argclass. The class parses as `fromHelp` does, and its `run()` prints what it was given. Each warning is also a
 * comment in the source.
 *
 * @example
 * writeFileSync('tar.ts', scaffold(execFileSync('tar', ['--help'], { encoding: 'utf8' }), { whole: true }));
 */
export function scaffold(helpText: string, options: ScaffoldOptions = {}): string {
  const page = readPage(helpText, options, RESERVED);
  // A page that gives no sound class is refused here, with its line, and not when the source is first run.
  pageClass(page, helpText);
  const root = className(page.settings.name);
  const { classes, imports } = new Writer(page, root, !!options.auto);
  const names = [...[...imports, 'run'].sort(), 'type Context'].join(', ');
  const from = options.auto ? 'argclass/auto' : 'argclass';
  return [`import { ${names} } from '${from}';`, '', ...classes.flat(), `void run(${root});`, ''].join('\n');
}
