import { type OutputRow, writeXlsx } from '@rungs/tabular';
import { type CatalogContent, catalogReader } from './catalog/read-catalog.ts';
import { type Batches, eachBatch } from './reading/batches.ts';
import { readFile, type ReadRequest, type ReadResult } from './reading/file-reader.ts';
import { type SalesContent, salesReader } from './sales/read-sales.ts';

export function readCatalog(request: ReadRequest): Promise<ReadResult<CatalogContent>> {
  return readFile(catalogReader, request);
}

export function readSales(request: ReadRequest): Promise<ReadResult<SalesContent>> {
  return readFile(salesReader, request);
}

export function writeWorkbook({
  sheet,
  rows,
}: {
  sheet: string;
  rows: Batches<OutputRow>;
}): Promise<Uint8Array> {
  return writeXlsx(sheet, [...eachBatch(rows)].flat());
}
