import { pipeline } from 'node:stream/promises';
import { type OutputRow, writeCsv } from '@rungs/tabular';
import type { Response } from 'express';
import { onFileThread } from '../imports/file-threads.ts';
import { type Batches, toBatches } from '../imports/reading/batches.ts';
import { refusal } from '../server/errors/refusal.ts';
import type { Context } from '../server/runtime/context.ts';
import type { Sheet } from './sheet.ts';

export const FORMATS = ['csv', 'xlsx'] as const;
export type Format = (typeof FORMATS)[number];

/** A workbook is built in memory, and one of this many products still imports back. CSV streams, and has no limit. */
export const MAX_WORKBOOK_ROWS = 120_000;

async function* csvPieces({ header, batches, forMachines }: Sheet): AsyncGenerator<string> {
  yield writeCsv([header], { byteOrderMark: !forMachines });
  for await (const rows of batches) yield writeCsv(rows);
}

async function workbookOf(context: Context, { name, header, batches }: Sheet): Promise<Uint8Array> {
  const rows: Batches<OutputRow> = toBatches([header]);
  let count = 0;
  for await (const batch of batches) {
    if ((count += batch.length) > MAX_WORKBOOK_ROWS) {
      const limit = MAX_WORKBOOK_ROWS.toLocaleString('en');
      throw refusal(
        'TOO_LARGE',
        null,
        `A workbook can have at most ${limit} rows. Download the CSV instead.`,
      );
    }
    rows.texts.push(...toBatches(batch).texts);
  }
  return onFileThread(context, 'writeWorkbook', { sheet: name, rows });
}

export async function sendSheet(
  context: Context,
  response: Response,
  sheet: Sheet,
  format: Format,
): Promise<void> {
  const workbook = format === 'xlsx' ? await workbookOf(context, sheet) : null;
  response.attachment(`${sheet.name}.${format}`).set('Cache-Control', 'no-store');
  if (sheet.leftOut !== undefined) response.set('Rungs-Left-Out', String(sheet.leftOut));
  if (workbook) return void response.end(workbook);
  try {
    await pipeline(csvPieces(sheet), response);
  } catch (error) {
    const cancelled =
      error instanceof Error && 'code' in error && error.code === 'ERR_STREAM_PREMATURE_CLOSE';
    if (!cancelled) throw error;
  }
}
