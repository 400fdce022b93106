// Quick tests of a file's text, which spare most files the compiler. Each may say yes wrongly, but never no.

export function mayHaveDecorators(text: string): boolean {
  if (!/\bclass\b/.test(text)) return false;
  const code = text.replace(/^[ \t]*(?:\/\/.*|\/\*\*?\s[^]*?\*\/)/gm, '');
  // Not the scope of a package, nor a mail address.
  return /(?:(?<![\w'"`])|\b(?:export|default|return))@\s*[\p{ID_Start}$_(]/u.test(code);
}

/** Whether it may add to types that other files see without importing it. */
export function mayBeAmbient(text: string): boolean {
  return /\bdeclare\s+(?:global|module)\b|^\/\/\/\s*<reference/m.test(text) || !/^(?:import|export)\b/m.test(text);
}
