// What may be shown of a table.

interface Listable {
  readonly settings: { readonly hidden?: boolean };
}

export function isListed({ settings }: Listable): boolean {
  return !settings.hidden;
}

/** The ones to name of several alternatives: those that are not hidden, unless all are. */
export function listed<T extends Listable>(alternatives: readonly T[]): readonly T[] {
  return alternatives.some(isListed) ? alternatives.filter(isListed) : alternatives;
}
