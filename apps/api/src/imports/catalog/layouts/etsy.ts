import { derivedSku } from '../../reading/derived-sku.ts';
import type { CatalogLayout } from './layout.ts';
import { PLAIN_CATALOG } from './plain.ts';

/** A row is a listing, with one price and one quantity for all its variations. */
export const etsy: CatalogLayout = {
  source: 'ETSY',
  recognises: (has) => has('title') && has('currencycode') && has('variation1values', 'image1'),
  headings: { ...PLAIN_CATALOG, sku: ['sku', 'reference'] },
  createReader:
    () =>
    ({ title }) => ({ title, fallbackSku: derivedSku(title), mayShareSku: true }),
};
