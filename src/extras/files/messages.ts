/** The English texts of `argclass/files`, made only when one is needed. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the texts are their own type
export function fileEnglish() {
  return {
    // Why a path is refused. The path itself is named by the message that these go into.
    noSuchFile: 'no such file',
    noSuchFolder: 'no such folder',
    noParentFolder: 'its folder does not exist',
    notAFile: 'expected a file, not a folder',
    notAFolder: 'expected a folder, not a file',
    emptyPath: 'expected a path',
    notInFileName: (character: string): string => `a file's name cannot have '${character}' on Windows`,
    permissionDenied: 'permission denied',
    permissionNeeded: (flag: string): string => `permission denied; run with ${flag}`,
    systemRefusal: (code: string): string => `the system refuses it (${code})`,
    noMatchingFile: 'no file matches',
    patternTooLong: (count: number): string => `a pattern may have at most ${count} characters`,
    tooManyPatterns: (count: number): string => `its braces stand for more than ${count} patterns`,
    garbledName: (path: string): string => `the name of '${path}' is not valid UTF-8`,

    // Why a file cannot be read
    notText: (line: number, encoding: string): string =>
      `line ${line} is not valid ${encoding} text; save the file as UTF-8`,
    mixedEncodings: (line: number): string =>
      `line ${line} is not valid UTF-16 text: the file has mixed encodings; save all of it as UTF-8`,
    tooLarge: (mebibytes: number): string => `more than ${mebibytes} MiB to read`,
    stdinUsedUp: 'standard input can be read only once',
    stdinTaken: (command: string): string => `'${command}' needs standard input for itself; name a file instead`,

    // Places in a file
    fileLine: (file: string, line: number): string => `${file}:${line}`,
    fileKey: (place: string, key: string): string => `${place}, key '${key}'`,
    inFile: (place: string, problem: string): string => `${place}: ${problem}`,

    // Files of words
    quoteOpenAtLineEnd: (quote: string): string => `the quote ${quote} is not closed on its line`,
    strayBackslash: 'a backslash escapes nothing here; leave it out, or put the text in the other kind of quotes',
    apostropheAsQuote: 'an apostrophe is read as a quote; to keep it, put its word in double quotes',
    escapedSpace: 'a backslash does not escape a space; put the whole word in quotes',
    doubledBackslashes: 'a backslash is text here, so doubled ones stay doubled; write each once',
    unexpandedVariable: 'a variable is not expanded here; write its value, or put the text in quotes',
    curlyQuotes: 'curly quotes are read as text; retype them as straight ones',
    commentAsValue: "'#' starts a comment; put a value that starts with it in quotes",
    loneReturn: 'a comment runs on past a lone CR; save the file with one kind of line end',
    unseenInWord: (code: string): string =>
      `a word holds the invisible character ${code}; retype it, or put it in quotes`,

    // Response files
    unreadableResponseFile: (file: string, reason: string): string => `cannot read response file '${file}': ${reason}`,
    literalAtSign: "To pass a word that starts with '@', write '@@'.",
    responseCycle: (files: readonly string[]): string => `response files form a cycle: ${files.join(' -> ')}`,
    responseTooDeep: (levels: number): string => `response files are nested more than ${levels} levels deep`,
    responseTooLarge: (mebibytes: number): string => `response files hold more than ${mebibytes} MiB in all`,
    responseTooManyWords: (count: number): string =>
      `response files hold more than ${count} words, too many for the heap`,

    // Config files
    configOption: 'Read settings from this file',
    configReplaced: (option: string): string => `${option} is given more than once, and only the last file is read`,
    configOff: 'Do not look for config files',
    configShow: 'Show each setting and where it comes from',
    notSet: '(not set)',
    /** `name` is the variable, or the file and key. */
    valueSource: (source: 'argv' | 'env' | 'config' | 'prompt' | 'default', name: string | undefined): string =>
      source === 'argv' ? 'command line' : source === 'env' ? `variable ${name}` : (name ?? source),
    parameterWithSource: (label: string, source: string): string => `${label} (${source})`,
    impliedBy: (parameter: string): string => `implied by ${parameter}`,
    overridden: (source: string, winner: string): string => `default; ${source} is overridden by ${winner}`,
    skippedConfigFile: (file: string, reason: string): string => `config file '${file}' is not read: ${reason}`,
    cannotSearch: (reason: string): string => `cannot look for config files: ${reason}`,
    folderIsGone: 'the current folder no longer exists',
    notRegular: 'it is not a regular file',
    otherOwner: 'it belongs to another user',
    pathWithEscapes: 'a backslash in this path is read as an escape such as \\t or \\n; write it as \\\\, or use /',
    unreadableConfigFile: (file: string, reason: string): string => `cannot read config file '${file}': ${reason}`,
    syntaxError: (reason: string): string => `syntax error${reason && `: ${reason}`}`,
    noBreakSpace: 'the line has a no-break space; retype it as a plain one',
    markdownFence: 'the line is a Markdown fence; delete it',
    unseenInLine: (code: string): string => `the line has the invisible character ${code}`,
    jsonExpected: (mark: string): string => `expected '${mark}'`,
    jsonExpectedKey: 'expected a key in double quotes',
    jsonExpectedValue: 'expected a value',
    jsonBareText: 'unexpected text; keys and strings need straight double quotes',
    jsonBadEscape: 'invalid escape; write a backslash as \\\\',
    jsonBadNumber: 'invalid number',
    jsonLacks: (word: string): string => `JSON has no ${word}; write a number or null`,
    jsonWordCase: (word: string): string => `JSON has no ${word}; write true, false or null`,
    jsonControlCharacter: 'a string holds a tab or other control character; write it as an escape such as \\t',
    jsonTextAfterEnd: 'text after the end of the settings',
    nestedTooDeep: (levels: number): string => `values are nested more than ${levels} levels deep`,
    unknownKey: (key: string): string => `unknown key '${key}'`,
    /** `keys` lead from the top of the file to where the last of them belongs. */
    keyBelongsIn: (keys: readonly string[]): string =>
      `It is a key of '${keys.slice(0, -1).join(' ')}': ${keys.reduceRight((inner, key) => `{ "${key}": ${inner} }`, '…')}`,
    keyNeedsNesting: (key: string): string => `Give '${key}' an object that holds the rest: { "${key}": { … } }`,
    unknownIgnored: (problem: string, hint: string | undefined): string =>
      `${problem} is ignored${hint ? `. ${hint}` : ''}`,
    missingKey: (key: string): string => `it has no key '${key}'`,
    repeatedKey: (key: string, first: string): string =>
      key === first ? `key '${key}' is given twice` : `keys '${first}' and '${key}' are the same setting`,
    expectedKeys: 'expected keys with values',
    expectedPlainValue: 'expected text, a number, true or false',
    expectedJsonData: 'expected data that JSON can hold: text, numbers, true, false, null, arrays and plain objects',
    quoteNumber: 'put this number in quotes, so that every digit is kept',
    badMapKey: "a name in it is empty, holds '=' or is given twice",
    notAnOption: (word: string): string => `expected an option or a command, not '${word}'`,
    notInConfigFile: (name: string): string => `'${name}' cannot be set in this file`,
    sectionWithValue: (name: string): string => `'${name}' has keys of its own; write '${name}.KEY = value'`,
    markAfterQuote: "a line needs no ',' or ';' at its end; delete it, or put it inside the quotes",
    listOnOneLine: 'brackets make no list or map here; write a line for each entry, or put the text in quotes',
    assignmentAsValue: 'this line is read as a value of the option before it; move it above that option',
    foreignFormat: (format: string): string => `the file looks like ${format}, which this program does not read here`,
    parserCure: (extension: string): string =>
      `Write it as JSON. The program can read other formats with configFile({ parsers: { '${extension}': parse } }).`,
    moduleCure: (loadsModules: boolean): string =>
      loadsModules
        ? 'Give the file a name that ends in .js, .mjs or .cjs.'
        : 'Write it as JSON. The program can run such a file with configFile({ modules: true }).',

    // Config files that are modules
    moduleFailed: (reason: string): string => `the module failed: ${reason}`,
    moduleFailedQuietly: (kind: string): string =>
      `the module failed (${kind}); its message may hold a secret, so run the file by itself to see it`,
    noDefaultExport: 'the module has no default export; write `export default { … }`',
    /** `kind` is `null`, `array`, or what `typeof` gives. */
    wrongExport: (kind: string): string =>
      `the default export must be a plain object of settings, or a promise of one; found: ${kind}`,
    noTypeScript:
      'this runtime does not load TypeScript; use Node 22.18 or later, or a loader such as tsx, or write the file in JavaScript',
  };
}
