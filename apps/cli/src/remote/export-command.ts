import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Argument, Option, type Command } from 'commander';
import { examples, toEnumValue } from '../options.ts';
import { usageError, withFile } from '../output/failure.ts';
import { count, print } from '../output/print.ts';
import { Api } from './api.ts';
import { remote, type RemoteOptions } from './remote-command.ts';

interface Options extends RemoteOptions {
  output?: string;
  format?: string;
  currency?: string;
}

const WHOLE = ['catalog', 'prices', 'shopify-prices', 'shopify-left-out', 'ladders'];
const BY_ID = ['ladder', 'simulation'];

function routeFor(what: string, id: string | undefined, format: string): string {
  if (what.startsWith('shopify') && format !== 'csv') throw usageError('Shopify imports CSV only.');
  if (BY_ID.includes(what) !== (id !== undefined)) {
    throw usageError(`\`rungs export ${what}\` ${id === undefined ? 'needs an' : 'takes no'} id.`);
  }
  return `/exports/${id === undefined ? what : `${what}s/${encodeURIComponent(id)}`}.${format}`;
}

/** A download that breaks off must not leave half a file where a whole one is expected. */
async function save(body: AsyncIterable<Uint8Array> | Uint8Array[], file: string): Promise<number> {
  const draft = `${file}.${process.pid}.partial`;
  const stream = fs.createWriteStream(draft);
  try {
    await pipeline(body, stream);
    await fs.promises.rename(draft, file);
    return stream.bytesWritten;
  } finally {
    await fs.promises.rm(draft, { force: true });
  }
}

async function exportFile(what: string, id: string | undefined, options: Options): Promise<void> {
  const { output } = options;
  const format = options.format ?? (path.extname(output ?? '').toLowerCase() === '.xlsx' ? 'xlsx' : 'csv');
  if (output === undefined && (options.json || (format === 'xlsx' && process.stdout.isTTY))) {
    throw usageError(`${options.json ? '--json' : 'A workbook'} needs --output.`);
  }
  const query = options.currency ? `?currency=${encodeURIComponent(options.currency)}` : '';
  if (query && !what.startsWith('shopify')) throw usageError('--currency is for the Shopify exports only.');
  const response = await new Api(options).fetch(routeFor(what, id, format) + query);
  const leftOut = Number(response.headers.get('Rungs-Left-Out'));
  if (leftOut > 0)
    process.stderr.write(`Left out: ${count(leftOut, 'SKU')}. \`rungs export shopify-left-out\` says why.\n`);
  const body = response.body ?? [];
  if (output === undefined) return pipeline(body, process.stdout, { end: false });
  const bytes = await withFile(output, () => save(body, output));
  print(options, { file: output, bytes }, () => [`Wrote ${count(bytes, 'byte')} to ${output}.`]);
}

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .summary('download the catalogue, prices, ladders or a simulation')
    .description('Writes a CSV file or a workbook. `ladders` is every live ladder.')
    .addArgument(new Argument('<what>', 'what to export').choices([...WHOLE, ...BY_ID]))
    .argument('[id]', 'which ladder or simulation')
    .option('--currency <code>', 'shopify-prices: which, when the catalogue has several', toEnumValue)
    .option('-o, --output <file>', 'instead of standard output')
    .addOption(
      new Option('--format <format>', "by default the output's extension, or csv").choices(['csv', 'xlsx']),
    );
  remote(command)
    .addHelpText('after', examples('rungs export prices', 'rungs export ladder LADDER_ID -o ladder.xlsx'))
    .action(exportFile);
}
