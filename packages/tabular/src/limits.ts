import { FileError } from './errors.ts';

export const MAX_BYTES = 50 * 1024 * 1024;
export const MAX_ROWS = 1_000_000;
/** As many as a spreadsheet can hold. */
export const MAX_COLUMNS = 16_384;
/** How far down the header may stand, counting rows that are not empty. */
export const HEADER_SEARCH_ROWS = 50;

export function tooManyBytes(afterUnzipping = false): FileError {
  const size = `${MAX_BYTES / 1024 / 1024} MB${afterUnzipping ? ' once unzipped' : ''}`;
  return new FileError(
    'TOO_LARGE',
    `The file is larger than the limit of ${size}. Split it into smaller files.`,
  );
}

export function tooManyRows(): FileError {
  const limit = MAX_ROWS.toLocaleString('en');
  return new FileError(
    'TOO_LARGE',
    `The file has more than the limit of ${limit} rows. Split it into smaller files.`,
  );
}

export function tooManyColumns(): FileError {
  return new FileError(
    'TOO_LARGE',
    `The file has more than the limit of ${MAX_COLUMNS.toLocaleString('en')} columns.`,
  );
}
