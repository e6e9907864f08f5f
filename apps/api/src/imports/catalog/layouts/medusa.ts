import { parseFlag } from '@rungs/tabular';
import { derivedSku, variantTitle } from '../../reading/derived-sku.ts';
import { type CatalogLayout, numbered } from './layout.ts';

/** Each currency has a price column of its own. */
export const medusa: CatalogLayout = {
  source: 'MEDUSA',
  recognises: (has) => has('producthandle') && has('varianttitle', 'variantid'),
  headings: {
    sku: ['variantsku'],
    title: ['producttitle'],
    price: ['variantprice', 'price'],
    stock: ['variantinventoryquantity'],
    type: ['producttype'],
    tags: ['producttags'],
    collections: ['productcollectiontitle'],
  },
  createReader: () => (row) => {
    const { sku, title, under } = row;
    const name = under('varianttitle') ?? '';
    if (sku === '' && name === '' && !under('variantid')) return { skip: 'Products without a variant' };
    const options = numbered(row, (at) => [`variantoption${at}value`, `option${at}value`], 5);
    const tags = numbered(row, (at) => [`producttag${at}`], 20);
    const code = under('producthandle');
    return {
      title: variantTitle(title, [name]),
      // Option values are sorted, as their columns can change places between exports.
      fallbackSku: derivedSku(
        under('producthandle') || title,
        ...(options.length > 0 ? options.toSorted() : [name]),
      ),
      untracked: parseFlag(under('variantmanageinventory')) === false,
      parent: code ? { code, title } : undefined,
      options: [name],
      labels: { ...row.labels(), ...(tags.length > 0 && { tags }) },
    };
  },
};
