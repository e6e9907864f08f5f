import type { Context, Transaction } from '../server/runtime/context.ts';
import type { ReadRequest, ReadResult } from './reading/file-reader.ts';
import type { Findings } from './reading/findings.ts';
import type { ReadingOptions } from './reading/options.ts';
import type { ImportPreviewRow, ImportPriceMove } from './report-types.ts';

export interface ImportRequest extends ReadingOptions {
  uploadId: string;
  dryRun: boolean;
  skipInvalidRows: boolean;
  createMissingProducts?: boolean;
}

/** What an import did, or would do, counted in rows. */
export interface Tally {
  created: number;
  updated: number;
  unchanged: number;
  productsCreated: number;
  preview: ImportPreviewRow[];
  /** Only the dry run of a catalogue has these. */
  pricesMoved?: number;
  priceMoves?: ImportPriceMove[];
}

export interface Applying {
  /** The import's transaction; in a dry run, the plain client. */
  db: Transaction;
  context: Context;
  request: ImportRequest;
  /** Ask once every row has been checked. */
  mayStore(): boolean;
  /** Takes the share of the work that is done. Throws once the job is cancelled. */
  progress(share: number): Promise<void>;
}

export interface Importer<Content extends { findings: Findings }> {
  action: 'catalogImport' | 'salesImport';
  read(context: Context, request: ReadRequest, cancel?: AbortSignal): Promise<ReadResult<Content>>;
  /** Compares the content with what is stored, adds to its findings, and stores it if it may. */
  apply(content: Content, applying: Applying): Promise<Tally>;
}

export const MAX_PREVIEW_ROWS = 100;

export function emptyTally(): Tally {
  return { created: 0, updated: 0, unchanged: 0, productsCreated: 0, preview: [] };
}
