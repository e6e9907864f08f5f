import { parseFlag } from '@rungs/tabular';
import { derivedSku } from '../../reading/derived-sku.ts';
import { type CatalogLayout, PARENT_ROWS, type Variant } from './layout.ts';

/** `sku=TEE-S,size=S|sku=TEE-M,size=M` */
function variationsIn(text: string): { sku: string; options: string[] }[] {
  return text.split('|').flatMap((variation) => {
    const pairs = variation.split(',').map((pair) => pair.split('='));
    const options = pairs.flatMap(([name, value = '']) => (name === 'sku' ? [] : value));
    return pairs.flatMap(([name, sku = '']) => (name === 'sku' ? { sku, options } : []));
  });
}

/** Magento 2, and Magento 1 with its `_type` and `_store`. */
export const magento: CatalogLayout = {
  source: 'MAGENTO',
  recognises: (has) =>
    has('sku') &&
    has('storeviewcode', 'attributesetcode', 'attributeset', 'productwebsites', 'productonline'),
  headings: {
    sku: ['sku'],
    title: ['name'],
    price: ['price'],
    stock: ['qty'],
    cost: ['cost'],
    style: ['style'],
    vendor: ['manufacturer'],
    collections: ['categories', 'category'],
  },
  createReader() {
    const withDefaultRow = new Set<string>();
    const children = new Map<string, Pick<Variant, 'parent' | 'options' | 'labels'>>();
    let configurable: Pick<Variant, 'parent' | 'labels'> = {};
    return ({ sku, title, under, labels }) => {
      const type = under('producttype', 'type') ?? '';
      if (/^configurable$/i.test(type) && !under('storeviewcode', 'store'))
        configurable = { parent: { code: sku, title }, labels: labels() };
      // Magento 1 lists the children one to a row, under their parent.
      const child = under('superproductssku');
      if (child) children.set(child, configurable);
      for (const each of variationsIn(under('configurablevariations') ?? ''))
        children.set(each.sku, { ...configurable, options: each.options });

      if (sku === '' && type === '') return { skip: 'Rows that continue the product above' };
      if (!under('storeviewcode', 'store')) withDefaultRow.add(sku);
      else if (withDefaultRow.has(sku)) return { skip: 'Rows for a single store view' };
      if (/^(?:configurable|grouped|bundle)$/i.test(type)) return PARENT_ROWS;
      const untracked =
        parseFlag(under('managestock')) === false && !parseFlag(under('useconfigmanagestock'));
      return { title, fallbackSku: derivedSku(title), untracked, ...children.get(sku) };
    };
  },
};
