export const ENTRIES: Record<string, string>;
