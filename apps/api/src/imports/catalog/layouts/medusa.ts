import { parseFlag } from '@rungs/tabular';
import { derivedSku } from '../../reading/derived-sku.ts';
import { type CatalogLayout, variantTitle } from './layout.ts';

/** Each currency has a price column of its own. */
export const medusa: CatalogLayout = {
  source: 'MEDUSA',
  recognises: (has) => has('producthandle') && has('varianttitle', 'variantid'),
  headings: {
    sku: ['variantsku'],
    title: ['producttitle'],
    price: ['variantprice', 'price'],
    stock: ['variantinventoryquantity'],
  },
  createReader:
    () =>
    ({ sku, title, under }) => {
      const name = under('varianttitle') ?? '';
      if (sku === '' && name === '' && !under('variantid')) return { skip: 'Products without a variant' };
      const options = [1, 2, 3, 4, 5].flatMap(
        (at) => under(`variantoption${at}value`, `option${at}value`) || [],
      );
      return {
        title: variantTitle(title, [name]),
        // Option values are sorted, as their columns can change places between exports.
        fallbackSku: derivedSku(
          under('producthandle') || title,
          ...(options.length > 0 ? options.sort() : [name]),
        ),
        untracked: parseFlag(under('variantmanageinventory')) === false,
      };
    },
};
