import fs from 'node:fs';
import { blob } from 'node:stream/consumers';
import type { Command } from 'commander';
import { camelCase, enumOption, examples, parsePair, toEnumValue } from '../options.ts';
import { EXIT, failure, printProblems, withFile } from '../output/failure.ts';
import { print } from '../output/print.ts';
import { Api } from './api.ts';
import { followJob, JOB, type Job } from './follow-job.ts';
import { graphql, type Named } from './graphql.ts';
import { describeImport, IMPORT_RESULT, type ImportResult } from './import-report.ts';
import { remote, type RemoteOptions } from './remote-command.ts';

type Columns = Record<string, string | string[]>;

/** The remaining flags are named after the mutation's inputs. */
type Options = RemoteOptions & { column?: Columns } & Omit<
    Named<'CatalogImportInput'>,
    'columns' | 'uploadId'
  >;

const IMPORTS = {
  catalog: graphql(
    `
      mutation CatalogImport($input: CatalogImportInput!) {
        payload: catalogImport(input: $input) {
          ...ImportResult
          job {
            ...Job
          }
        }
      }
    `,
    [IMPORT_RESULT, JOB],
  ),
  sales: graphql(
    `
      mutation SalesImport($input: SalesImportInput!) {
        payload: salesImport(input: $input) {
          ...ImportResult
          job {
            ...Job
          }
        }
      }
    `,
    [IMPORT_RESULT, JOB],
  ),
};
type Kind = keyof typeof IMPORTS;

const RESULT_OF_JOB = graphql(
  `
    query ImportResult($id: ID!) {
      job(id: $id) {
        importResult {
          ...ImportResult
        }
      }
    }
  `,
  [IMPORT_RESULT],
);

/** One `--column FIELD=HEADER`. A header may hold commas, and several may make up the SKU. */
function addColumn(text: string, columns: Columns = {}): Columns {
  // An empty header says that the file has no such column.
  const [name, header] = /^[^=]+=$/.test(text) ? [text.slice(0, -1), ''] : parsePair(text, 'FIELD=HEADER');
  const field = camelCase(name);
  return { ...columns, [field]: field === 'sku' ? [columns.sku ?? [], header].flat() : header };
}

async function upload(api: Api, file: string): Promise<string> {
  const body = await withFile(file, async () =>
    file !== '-' && (await fs.promises.stat(file)).isFile()
      ? fs.promises.access(file, fs.constants.R_OK).then(() => fs.openAsBlob(file))
      : blob(file === '-' ? process.stdin : fs.createReadStream(file)),
  );
  const response = await api.fetch('/uploads', { body, type: 'application/octet-stream' });
  return (await api.read<{ id: string }>(response)).id;
}

async function resultOfJob(api: Api, started: Job): Promise<ImportResult> {
  const { id, state, error } = await followJob(api, started);
  const { job } = await api.query(RESULT_OF_JOB, { id });
  if (!job?.importResult) throw failure(state, error ?? `Job ${id} ended without a result.`);
  return job.importResult;
}

async function importFile(kind: Kind, file: string, options: Options): Promise<void> {
  const { url, key, json, column, ...flags } = options;
  const api = new Api(options);
  const input = { ...flags, columns: column, uploadId: await upload(api, file) };
  const { job, ...answer } = (await api.query(IMPORTS[kind], { input })).payload;
  const { userErrors, ...result } = job ? await resultOfJob(api, job) : answer;
  print(options, { ...result, errors: userErrors }, describeImport);
  printProblems(userErrors);
  if (userErrors.length > 0 || (result.report?.errorRows && !options.skipInvalidRows))
    process.exitCode = EXIT.failed;
}

function addImport(parent: Command, kind: Kind, description: string): Command {
  return parent
    .command(kind)
    .description(description)
    .argument('<file>', 'CSV, TSV or xlsx, or - for standard input')
    .option('--dry-run', 'show the mapping and what would change, and store nothing')
    .option('--skip-invalid-rows', 'import the good rows of a file that has errors')
    .option('--column <field=header>', 'name a column instead of detecting it; repeat for more', addColumn)
    .option('--currency <code>', 'for rows that name none', toEnumValue)
    .addOption(enumOption('--decimal-mark <mark>', 'settles numbers such as 1,200', ['POINT', 'COMMA']))
    .option('--encoding <name>', 'for text that is neither Unicode nor Windows-1252')
    .option('--sheet <name>', 'which sheet of a workbook')
    .addOption(
      enumOption('--saved-answers <use>', 'when to use those given for the last file with these headings', [
        'WHEN_ASKED',
        'ALWAYS',
        'FORGET',
      ]),
    )
    .action((file: string, options: Options) => importFile(kind, file, options));
}

export function addImportCommands(program: Command): void {
  const parent = program
    .command('import')
    .summary('upload a catalogue or a sales history')
    .description('Uploads a file and waits for its import. A file with errors stores nothing.')
    .addHelpText(
      'after',
      examples(
        'rungs import catalog products.csv --dry-run',
        'rungs import sales orders.xlsx --create-missing-products --date-order day-first',
        'rungs import sales weekly.csv --column sku=Store --column sku=Item --column "quantity=Units out"',
      ),
    );
  remote(
    addImport(parent, 'catalog', 'products, with their stock, price and cost').option(
      '--location <name>',
      'count only its rows, instead of adding up all',
    ),
  );
  remote(
    addImport(parent, 'sales', 'order lines or period totals')
      .option('--create-missing-products', 'add a product for each unknown SKU')
      .option('--sku <sku>', 'the product of every row, for a file without such a column')
      .addOption(
        enumOption('--date-order <order>', 'settles dates that read both ways', ['DAY_FIRST', 'MONTH_FIRST']),
      )
      .addOption(enumOption('--layout <layout>', 'instead of detecting it', ['ORDER_LINES', 'PERIOD_TOTALS']))
      .addOption(enumOption('--period <length>', 'of period totals', ['DAY', 'WEEK', 'MONTH']))
      .addOption(
        enumOption('--missing-periods <meaning>', 'of a period without a row', ['NO_SALES', 'UNKNOWN']),
      ),
  );
}
