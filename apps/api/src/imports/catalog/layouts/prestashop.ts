import { derivedSku } from '../../reading/derived-sku.ts';
import type { CatalogLayout } from './layout.ts';
import { PLAIN_CATALOG } from './plain.ts';

const PRICE = [
  'pricetaxincluded',
  'amounttaxincluded',
  'pricetaxexcluded',
  'amounttaxexcluded',
  'pricetaxexcludedorpricetaxincluded',
  'baseprice',
];

/** The import layouts of products and of their combinations, and the product list. Its "Unit price" is that of a litre or a kilo. */
export const prestashop: CatalogLayout = {
  source: 'PRESTASHOP',
  recognises: (has) =>
    has('productid', 'id') && has('reference', 'referencenumber') && has(...PRICE, 'impactonprice'),
  headings: { ...PLAIN_CATALOG, sku: ['reference', 'referencenumber'], title: ['name'], price: PRICE },
  createReader:
    () =>
    ({ title, under }) => {
      const id = under('productid', 'id');
      const values = under('valuevalueposition')?.replace(/:\d+/g, '') ?? '';
      return { title, fallbackSku: id ? derivedSku('prestashop', id, values) : derivedSku(title) };
    },
};
