// A chain: each step gets the rows of the one before.
//   rows -i cities.csv -filter population '>' 1000000 -sort population descending -o big.json format=json
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Argument, Chain, Command, CommandError, Flag, Option, run, type Context } from 'argclass';
import { pattern } from 'argclass/dynamic';
import { inputFile, outputFile } from 'argclass/files';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';

type Row = Record<string, string>;

const compare = (a: string, b: string): number => (a && b && Number(a) - Number(b)) || a.localeCompare(b);

function cell(row: Row, column: string): string {
  if (!Object.hasOwn(row, column)) throw new CommandError(`rows: there is no column '${column}'`);
  return row[column];
}

@Command({ description: 'Add the rows of a CSV file' })
class Read {
  @Argument({ type: inputFile(), description: 'The file, or - for standard input' }) file!: string;

  run({ cwd }: Context, rows: Row[] = []): Row[] {
    const text = readFileSync(this.file === '-' ? 0 : resolve(cwd, this.file));
    return rows.concat(parse<Row>(text, { columns: true, bom: true, skip_empty_lines: true }));
  }
}

const SIGNS: Record<string, number> = { '<': -1, '=': 0, '>': 1 };

@Command({ description: 'Keep the rows that pass a test' })
class Filter {
  @Argument({ type: pattern('<column> <sign> <value>', { sign: /^[<=>]$/ }), description: 'Such as year > 1995' })
  test!: { column: string; sign: string; value: string };

  run(_: Context, rows: Row[] = []): Row[] {
    const { column, sign, value } = this.test;
    return rows.filter((row) => Math.sign(compare(cell(row, column), value)) === SIGNS[sign]);
  }
}

@Command({ description: 'Order the rows' })
class Sort {
  @Argument({ description: 'The column to order by' }) column!: string;
  @Flag({ description: 'Largest first' }) descending = false;

  run(_: Context, rows: Row[] = []): Row[] {
    const direction = this.descending ? -1 : 1;
    return [...rows].sort((a, b) => direction * compare(cell(a, this.column), cell(b, this.column)));
  }
}

@Command({ description: 'Write the rows' })
class Write {
  @Argument({ type: outputFile(), description: 'The file, or - for standard output' }) file = '-';
  @Option({ choices: ['csv', 'json'] }) format: 'csv' | 'json' = 'csv';

  run({ cwd, stdout }: Context, rows: Row[] = []): Row[] {
    const text = this.format === 'json' ? `${JSON.stringify(rows)}\n` : stringify(rows, { header: true });
    if (this.file === '-') stdout.write(text);
    else writeFileSync(resolve(cwd, this.file), text);
    return rows;
  }
}

@Command({ name: 'rows', description: 'Filter, sort and convert CSV files', style: 'words' })
class Rows {
  @Chain({ '-i': Read, '-filter': Filter, '-sort': Sort, '-o': Write }) steps!: (Read | Filter | Sort | Write)[];
}

await run(Rows);
