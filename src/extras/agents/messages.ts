const WORK_NAMES: Record<string, string> = { child: 'child process', file: 'file operation' };

/** The English texts of `argclass/agents`, made only when one is needed. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the texts are their own type
export function agentsEnglish() {
  return {
    // Help
    jsonFlag: 'Print the outcome as one JSON document',
    mcpCommand: 'Serve the commands as tools, by the Model Context Protocol on stdio',

    // Problems with an object
    unknownJsonKey: (key: string): string => `unknown key '${key}'`,
    missingJsonKey: (keys: string): string => `missing required key ${keys}`,
    wrongJsonType: (expected: string, found: string): string => `expected ${expected}, not ${found}`,
    /** One of JSON Schema's types, as a message names it. */
    jsonType: (type: string): string => (type === 'null' ? type : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`),
    jsonInput: 'the input',
    inexactInteger: 'a number this large may have lost digits; give it as a string',
    holdsSeparator: (separator: string): string => `an entry cannot hold '${separator}', which separates entries`,
    badEntryName: "the name of an entry cannot be empty or hold '='",
    unevenList: (size: string): string => `expected groups of ${size} values`,

    // Descriptions in a schema
    formMark: (form: string): string => `form: ${form}`,
    bareMark: 'true gives it with no value',
    negatedMark: 'false turns it off',
    requiredUnlessMark: (others: string): string => `required unless ${others} is given`,
    onceGiven: (rule: string, others: string): string => `${rule}, if ${others} is given`,

    // Results
    resultNotJson: (reason: string): string => `the command ran, but its result cannot be written as JSON: ${reason}`,
    opaqueValue: (type: string): string => `it holds a ${type}`,
    exitedWith: (code: number): string => `the command ended with exit code ${code}`,
    exitCodeAmongCalls: (code: number): string => `this call, or one that ran beside it, set the exit code ${code}`,
    /** `kind` is `timer`, `child`, `file` or `request`. */
    leftRunning: (kind: string): string =>
      `the command left a ${WORK_NAMES[kind] ?? kind} running, ` +
      'and this outcome does not cover it. Await that work, or unref() it if it is meant to go on.',
    interrupted: 'the command was interrupted',
    outputCut: (shown: number, total: number): string => `[cut: these are the first ${shown} of ${total} bytes]`,
    outputInDoubt:
      "[Some output came from a connection that another call was using too. It is in the server's log, and not here.]\n",

    // The server
    notAlone: (change: string): string =>
      `${change} would change the process for the other calls too; call this tool when no other is running`,
    unknownTool: (name: string): string => `unknown tool '${name}'`,
    longToolName: (name: string): string => `some hosts refuse a tool name as long as '${name}'`,
    sdkMissing: (name: string): string => `this command needs the package ${name}. Install it: npm install ${name}`,
  };
}
