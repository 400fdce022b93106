// PowerShell puts a candidate into the line exactly as it is, in place of the last piece of the word. So each is cut and
// quoted here. The request is Base64 and the answer is ASCII, since quotes, `&` and `é` do not survive every way in which
// PowerShell starts a program and reads its output.
import { isWindows } from '../../../core/internal.js';
import type { Offer } from '../offer.js';
import { homeFolder, homePrefix } from '../paths.js';
import { backtickEscaped, isBare, readCommand, scriptString, singleQuoted, type Piece } from '../powershell-line.js';
import { findProfile } from '../powershell-profile.js';
import { REQUEST, type Row, type ShellSupport } from '../shell.js';

/** How PowerShell will hand the words to the program when the line is run. */
interface Passing {
  /** It pastes them into a command line without escaping their quotes, as Windows PowerShell always does. */
  readonly legacy: boolean;
  /** They go through a script or a function, such as npm's `ship.ps1`. */
  readonly script: boolean;
  /** They go through cmd, which reads them again. */
  readonly batch: boolean;
}

/** Whether a candidate that ends in `tail` would reach the program as one word, and as text. */
function arrivesWhole(value: string, tail: string, { divider }: Piece, { script, batch }: Passing): boolean {
  // Cmd gets quotes around a word only if it has a space, and expands variables even there.
  if (batch && (value.includes(' ') ? /["%!]/ : /["%!^&|<>]/).test(value)) return false;
  // A script gets `a,b` as an array and `-m:f` as two words. A program gets `a,'b c'` with its quotes, in two words.
  if (divider === ',') return !script && isBare(tail);
  return divider !== ':' || !script;
}

/** What to put in the line. Typing must be able to go on after a word that `continues`. */
function written(tail: string, { divider }: Piece, continues: boolean): string {
  // `-Dk.x` is two words, and `-Dk'.x'` is one.
  if (divider === '.') return singleQuoted(tail);
  if (isBare(tail)) return tail;
  return continues ? backtickEscaped(tail) : singleQuoted(tail);
}

/** The fields of a `CompletionResult`, in the escapes that `[regex]::Unescape` reads. */
function resultRow(text: string, listed: string, type: string, tooltip: string): Row {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return ['result', ...[text, listed, type, tooltip].map((field) => field.replace(/[^ -~]|\\/g, escape))];
}

export const powershell: ShellSupport = {
  // The `--` is quoted because PowerShell drops a bare one on the way to a script.
  script: (program) => `Register-ArgumentCompleter -Native -CommandName ${scriptString(program)} -ScriptBlock {
    param($word, $command, $cursor)
    Set-StrictMode -Off
    $ErrorActionPreference = 'SilentlyContinue'
    $PSNativeCommandUseErrorActionPreference = $false
    $program = $ExecutionContext.InvokeCommand.GetCommand($command.GetCommandName(), 'All')
    if (-not $program) { return }
    $cursor -= $command.Extent.StartOffset
    $fields = $command.Extent.Text, $cursor, $PSNativeCommandArgumentPassing, $program.CommandType, $program.Name
    $request = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($fields -join "\`0"))
    $exitCode = $global:LASTEXITCODE
    try { $rows = @() | & $program ${REQUEST} '--' powershell $request 2>$null }
    finally { $global:LASTEXITCODE = $exitCode }
    foreach ($row in $rows) {
        if ("$row" -cnotlike ":result\`t*") { continue }
        $fields = foreach ($field in $row.Split("\`t")) { [regex]::Unescape($field) }
        [Management.Automation.CompletionResult]::new($fields[1], $fields[2], $fields[3], $fields[4])
    }
}
`,

  read([request = ''], env) {
    const [command = '', position, mode, kind, file = ''] = Buffer.from(request, 'base64').toString().split('\0');
    if (!/^\d{1,6}$/.test(position ?? '')) return undefined;
    // The command's text ends with its last word, and the cursor may be further on.
    const line = command.padEnd(Number(position));
    const words = readCommand(line, Number(position), env);
    if (words.length < 2) return undefined;
    const passing: Passing = {
      legacy: !mode || mode === 'Legacy',
      script: kind !== 'Application',
      batch: /\.(?:cmd|bat)$/i.test(file),
    };
    const separator = isWindows() ? '\\' : '/';
    const received = (text: string): string => (passing.legacy ? text.replace(/(\\*)\1\\"/g, '$1"') : text);
    const toPass = (text: string): string => (passing.legacy ? text.replace(/(\\*)"/g, '$1$1\\"') : text);
    // PowerShell leaves a tilde as it is inside quotes, and in most versions on Windows.
    const expanded = (text: string): string =>
      homePrefix(text) ? ((homeFolder(env) ?? '~') + text.slice(1)).replaceAll('/', separator) : text;
    const { text, lastPiece, end, computed } = words.at(-1)!;
    const head = text.slice(0, lastPiece.offset);
    const tailOf = ({ value }: Offer): string => (head ? value.slice(head.length) : expanded(value));

    const row = (offer: Offer, alone: boolean): Row => {
      // For a folder, the editor leaves the cursor inside the quotes.
      const isFolder = offer.unfinished && tailOf(offer).endsWith(separator);
      const word = written(toPass(tailOf(offer)), lastPiece, alone && offer.unfinished && !isFolder);
      // With several candidates the editor may put in each in turn, and adds no space to any of its own.
      const space = alone && !offer.unfinished && !/^[\s,]/.test(line.slice(end)) ? ' ' : '';
      const listed = offer.value.slice(offer.stem) || offer.value;
      const type = isFolder ? 'ProviderContainer' : 'ParameterValue';
      return resultRow(word + space, listed, type, offer.description || offer.value);
    };
    return {
      typed: received(text),
      earlier: words.slice(1, -1).map((word) => expanded(received(word.text))),
      separator,
      rows(offers) {
        if (computed) return [['files']];
        const usable = offers.filter((one) => tailOf(one) && arrivesWhole(one.value, tailOf(one), lastPiece, passing));
        if (usable.length) return usable.map((offer) => row(offer, usable.length === 1));
        // With no result PowerShell would offer files, and an empty one is an error.
        const unchanged = line.slice(lastPiece.at, end) || ' ';
        return [resultRow(unchanged, unchanged, 'Text', unchanged)];
      },
    };
  },

  // The profile may be copied to a machine that lacks the file.
  installation(program, folders) {
    const file = `${folders.nativeConfig}/powershell/completions/${program}-completion.ps1`;
    const path = scriptString(process.getBuiltinModule('node:path').normalize(file));
    const line = `if (Test-Path -LiteralPath ${path}) { . ${path} }`;
    const profile = findProfile(folders);
    return { file, startUp: { advice: 'completionAddLine', file: profile ?? '$PROFILE', line, append: !!profile } };
  },
};
