import { derivedSku } from '../../reading/derived-sku.ts';
import type { CatalogLayout } from './layout.ts';
import { PLAIN_CATALOG } from './plain.ts';

const PRICE = [
  'pricetaxincluded',
  'pricetaxincl',
  'pricetaxexcluded',
  'pricetaxexcl',
  'pricetaxexcludedorpricetaxincluded',
  'baseprice',
];

/** The import layout and the product list. Its "Unit price" is that of a litre or a kilo. */
export const prestashop: CatalogLayout = {
  source: 'PRESTASHOP',
  recognises: (has) => has('productid', 'id') && has('reference') && has(...PRICE),
  headings: { ...PLAIN_CATALOG, sku: ['reference'], title: ['name'], price: PRICE },
  createReader:
    () =>
    ({ title, under }) => {
      const id = under('productid', 'id');
      return { title, fallbackSku: id ? derivedSku('prestashop', id) : derivedSku(title) };
    },
};
