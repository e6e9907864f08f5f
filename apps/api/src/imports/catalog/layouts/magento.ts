import { parseFlag } from '@rungs/tabular';
import { derivedSku } from '../../reading/derived-sku.ts';
import type { CatalogLayout } from './layout.ts';

/** Magento 2, and Magento 1 with its `_type` and `_store`. */
export const magento: CatalogLayout = {
  source: 'MAGENTO',
  recognises: (has) =>
    has('sku') &&
    has('storeviewcode', 'attributesetcode', 'attributeset', 'productwebsites', 'productonline'),
  headings: { sku: ['sku'], title: ['name'], price: ['price'], stock: ['qty'], cost: ['cost'] },
  createReader() {
    const withDefaultRow = new Set<string>();
    return ({ sku, title, under }) => {
      const type = under('producttype', 'type') ?? '';
      if (sku === '' && type === '') return { skip: 'Rows that continue the product above' };
      if (!under('storeviewcode', 'store')) withDefaultRow.add(sku);
      else if (withDefaultRow.has(sku)) return { skip: 'Rows for a single store view' };
      if (/^(?:configurable|grouped|bundle)$/i.test(type))
        return { skip: 'Parent rows, whose variants are the products' };
      const untracked =
        parseFlag(under('managestock')) === false && !parseFlag(under('useconfigmanagestock'));
      return { title, fallbackSku: derivedSku(title), untracked };
    };
  },
};
