export function withPureCalls(code: string): string;
