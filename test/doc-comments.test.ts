// Every public name and setting has a doc comment that reaches a user's editor through the built declarations.
import { relative } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { ENTRIES } from '../scripts/entries.js';
import { openInEditor } from './support/hover.js';
import { ROOT } from './support/system.js';

const MODULES = Object.keys(ENTRIES).map((entry) => (entry === 'index' ? 'argclass' : `argclass/${entry}`));
/** Only a bundler or jest sees what the functions of these modules take and return. */
const CALLED_BY_TOOLS = ['argclass/build', 'argclass/jest'];
/** Keys that only the type checker or a schema library has a use for. */
const NOT_FOR_USERS = ['argclass', 'claim', '~standard'];
const KNOWN_TAGS = ['param', 'returns', 'throws', 'example', 'deprecated'];

function isInDist(node: ts.Node) {
  return relative(ROOT, node.getSourceFile().fileName).startsWith('dist');
}

/** Every export, and every member of a type that an export has, takes or returns, each with the path that leads to it. */
function publicSymbols(extension: string) {
  const imports = MODULES.map((name) => `import {} from '${name}';`);
  const { checker, file } = openInEditor(`user${extension}`, imports.join('\n'));
  const paths = new Map<ts.Symbol, string>();
  const visited = new Set<ts.Type>();
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function visit(type: ts.Type, path: string, followCalls: boolean) {
    // The keys of `Messages` are several hundred texts to translate. They are no settings, and need no comment each.
    if (visited.has(type) || type.getProperty('didYouMean')) return;
    visited.add(type);
    const inner = [
      ...(type.isUnion() ? type.types : []),
      ...(type.symbol?.name === 'Promise' ? checker.getTypeArguments(type as ts.TypeReference) : []),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ];
    const signatures = followCalls ? [...type.getCallSignatures(), ...type.getConstructSignatures()] : [];
    for (const signature of signatures.filter(({ declaration }) => declaration && isInDist(declaration))) {
      inner.push(signature.getReturnType(), ...signature.parameters.map((one) => checker.getTypeOfSymbol(one)));
    }
    for (const member of type.isUnion() ? [] : type.getProperties()) {
      const memberType = checker.getTypeOfSymbol(member);
      // A key such as `prototype?: never` is there to refuse a wrong call, and nobody writes it.
      const isRefused = memberType.flags & ts.TypeFlags.Undefined;
      if (isRefused || NOT_FOR_USERS.includes(member.name) || !member.declarations?.some(isInDist)) continue;
      paths.set(member, `${path}.${member.name}`);
      visit(memberType, `${path}.${member.name}`, followCalls);
    }
    for (const each of inner) visit(each, path, followCalls);
  }

  for (const [at, name] of MODULES.entries()) {
    const module = checker.getSymbolAtLocation((file.statements[at] as ts.ImportDeclaration).moduleSpecifier)!;
    const assigned = module.exports!.get(ts.InternalSymbolName.ExportEquals);
    for (const symbol of (assigned ? [assigned] : checker.getExportsOfModule(module)).map(resolve)) {
      if (paths.has(symbol)) continue;
      const path = `${name}: ${symbol.name}`;
      paths.set(symbol, path);
      const isValue = symbol.flags & ts.SymbolFlags.Value;
      const type = isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
      visit(type, path, !CALLED_BY_TOOLS.includes(name));
    }
  }
  return [...paths].map(([symbol, path]) => ({
    path,
    text: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    tags: symbol.getJsDocTags(checker),
  }));
}

/** Each `§` marks a place to hover. The calls reach the plain overload of each decorator, and the generic one. */
const DECLARATIONS = `
class Inner {}
@§Command({ §name: 'app', §abbreviate: true, §theme: { §heading: (text) => text }, §examples: [{ §command: 'app' }] })
export class App {
  @§Flag bare = false;
  @§Flag({ §short: 'v', §count: true }) verbose = 0;
  @§Flag({ §short: 'c', §long: 'colour', §negatable: true, §excludes: ['bare'] }) color = true;
  @§Option name = '';
  @§Option(2) size?: [string, string];
  @§Option({ §short: 'p', §description: 'Port' }) port = 80;
  @§Option({ §short: 't', §type: Number, §multiple: true }) tries: number[] = [];
  @§Option({ §long: 'login', §validate: (user) => (user ? undefined : 'empty') }) user = 'ada';
  @§Argument({ §description: 'Target' }) target = '.';
  @§Argument({ §nargs: 2, §validate: () => undefined }) files!: string[];
  @§Rest({ §afterDashes: true }) others!: string[];
  @§Group(Inner, { §prefix: 'db' }) db!: Inner;
  @§Subcommand(Inner, { §name: 'add' }) add?: Inner;
  @§Subcommand({ §load: async () => Inner, §hidden: true }) log?: Inner;
  @§Chain({ step: Inner }) steps!: Inner[];
}`;

describe.each([
  ['.d.ts', '.mts'],
  ['.d.cts', '.cts'],
])('in the built %s files', (_, extension) => {
  let found: ReturnType<typeof publicSymbols> | undefined;
  const symbols = () => (found ??= publicSymbols(extension));

  test('the search reaches exports, inherited settings, nested results and the options of a call', () => {
    const paths = symbols().map(({ path }) => path);
    for (const ending of ['argclass/auto: Option', '.deprecatedAliases', '.shared.depth', '.above', 'argclass.vite']) {
      expect(paths).toContainEqual(expect.stringContaining(ending));
    }
  });

  test('every public name and member has a doc comment', () => {
    expect(symbols().flatMap(({ path, text }) => (text ? [] : path))).toEqual([]);
  });

  // TypeScript reads `@Option` outside backticks as a tag, and the hover then loses the rest of the example.
  test('no example is cut short at an @, or shows a backslash before one', () => {
    const isBroken = ({ name, text }: ts.JSDocTagInfo) =>
      !KNOWN_TAGS.includes(name) || ts.displayPartsToString(text).includes('\\@');
    expect(symbols().flatMap(({ path, tags }) => (tags.some(isBroken) ? path : []))).toEqual([]);
  });

  test.each(['argclass', 'argclass/auto'])('a hover on a decorator of %s, or on a setting, has text', (name) => {
    const imports = `import { Argument, Chain, Command, Flag, Group, Option, Rest, Subcommand } from '${name}';`;
    const pieces = (imports + DECLARATIONS).split('§');
    const { hoverAt, errors } = openInEditor(`user${extension}`, pieces.join(''));
    expect(errors()).toEqual([]);
    const silent = pieces.filter((_, at) => at > 0 && !hoverAt(pieces.slice(0, at).join('').length));
    expect(silent).toEqual([]);
  });
});
