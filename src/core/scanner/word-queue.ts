/** The words still to be read. A shortcut's words wait in front of the line, so the line itself is never changed. */
export class WordQueue {
  /** The position in the line of the word taken last. An inserted word has that of its shortcut. */
  index = -1;
  /** The next word is last. */
  private inserted: string[] | undefined = undefined;

  constructor(public words: readonly string[]) {}

  peek(ahead = 0): string | undefined {
    const waiting = this.inserted?.length ?? 0;
    if (ahead < waiting) return this.inserted![waiting - 1 - ahead];
    const at = this.index + 1 + ahead - waiting;
    // Reading past the end would make V8 give up its fast code for this array access.
    return at < this.words.length ? this.words[at] : undefined;
  }

  /** The next word, which `peek` has shown to be there. */
  take(): string {
    return this.inserted?.pop() ?? this.words[++this.index]!;
  }

  /** Makes the word at this position the one taken last. */
  protected goBackTo(index: number): void {
    this.index = index;
    this.inserted = undefined;
  }

  hasInserted(): boolean {
    return !!this.inserted?.length;
  }

  insert(words: readonly string[]): void {
    this.inserted ??= [];
    for (let at = words.length - 1; at >= 0; at--) this.inserted.push(words[at]!);
  }
}
