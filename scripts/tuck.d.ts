import type { TransformOptions } from 'esbuild';

interface Output {
  path: string;
  text: string;
}

export function tucked(files: Output[], options: TransformOptions, hot?: string[]): Promise<Output[]>;
