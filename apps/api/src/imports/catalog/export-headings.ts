const FIRST_HEADINGS = ['SKU', 'Title', 'Currency', 'Stock', 'List price', 'Unit cost'];

/** Names the last entry of the ledger that a row's stock includes, so that an import can tell what has sold since. */
export const STOCK_MARK = 'Stock mark';

export const CATALOG_EXPORT_HEADINGS = [
  ...FIRST_HEADINGS,
  'Style',
  'Size',
  'Type',
  'Vendor',
  'Tags',
  'Collections',
  STOCK_MARK,
];

export const PRICES_EXPORT_HEADINGS = ['SKU', 'Title', 'Posted price', 'Currency', 'Stock', 'As of'];

/** Between the tags, and the collections, of a product. */
export const LIST_SEPARATOR = '|';

/** With a letter, so that no spreadsheet takes it for a number. */
export function writeStockMark(movementId: string): string {
  return `m${movementId}`;
}

export function readStockMark(text: string | undefined): string | undefined {
  return /^m(\d{1,18})$/.exec(text ?? '')?.[1];
}

/** Such a file has its text taken as it stands. The catalogue of 0.1.0 had only the first six columns. */
export function isOwnExport(headers: string[]): boolean {
  return (
    headers.includes(STOCK_MARK) ||
    [FIRST_HEADINGS, PRICES_EXPORT_HEADINGS].some((own) => own.join() === headers.join())
  );
}
