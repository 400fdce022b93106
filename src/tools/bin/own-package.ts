import { createRequire } from 'node:module';

interface Package {
  readonly version: string;
  readonly engines: { readonly node: string };
  readonly devDependencies: Readonly<Record<string, string>>;
}

// The package names itself, which works from the source and from the bundle alike.
export const ownPackage = createRequire(import.meta.url)('argclass/package.json') as Package;
