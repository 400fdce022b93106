// Holds the public API to its committed report, or with --renew writes the report anew. It reads the declarations in .types.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ENTRIES } from './entries.js';

const REPORT = 'argclass.api.md';
const ALL = '.types/all-entries.d.ts';
const renew = process.argv.includes('--renew');

// Each entry point is a namespace of one report, so that a type which several of them use is listed once.
const namespaces = Object.entries(ENTRIES).map(
  ([name, source]) => `export * as argclass_${name} from '${source.replace(/^src(.*)\.ts$/, '.$1.js')}';\n`,
);
writeFileSync(ALL, namespaces.join(''));

const config = ExtractorConfig.prepare({
  packageJsonFullPath: resolve('package.json'),
  configObject: {
    projectFolder: resolve('.'),
    mainEntryPointFilePath: ALL,
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { extends: './tsconfig.json', files: [ALL], include: [] }, skipLibCheck: true },
    apiReport: {
      enabled: true,
      reportFileName: REPORT,
      reportFolder: 'test',
      reportTempFolder: '.types',
      // Types that are not exported, but that signatures use.
      includeForgottenExports: true,
    },
    messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
  },
});

const { succeeded, apiReportChanged } = Extractor.invoke(config, {
  localBuild: renew,
  printApiReportDiff: !renew,
});
if (apiReportChanged && !renew) console.error('The public API has changed. If that is meant, run: npm run api:renew');
process.exitCode = succeeded ? 0 : 1;
