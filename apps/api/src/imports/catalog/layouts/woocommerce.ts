import { derivedSku } from '../../reading/derived-sku.ts';
import type { CatalogLayout } from './layout.ts';

/** "In stock?" is a flag and "Sale price" a markdown, so neither is mapped. */
export const woocommerce: CatalogLayout = {
  source: 'WOOCOMMERCE',
  recognises: (has) => has('regularprice') && has('type') && has('name', 'parent'),
  headings: {
    sku: ['sku'],
    title: ['name'],
    price: ['regularprice'],
    stock: ['stock'],
    cost: ['costofgoods', 'cost'],
  },
  createReader:
    () =>
    ({ title, under }) => {
      const type = under('type') ?? '';
      if (/\b(?:variable|grouped)\b/i.test(type))
        return { skip: 'Parent rows, whose variants are the products' };
      if (/\bexternal\b/i.test(type)) return { skip: 'External products, which another shop sells' };
      const id = under('id');
      return {
        title,
        fallbackSku: id ? derivedSku('woo', id) : derivedSku(title),
        // The variation draws on a stock that it shares with its siblings.
        untracked: under('stock') === 'parent',
      };
    },
};
