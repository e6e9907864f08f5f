import type { Labels } from '../../../catalog/labels.ts';
import { COMMON_HEADINGS } from '../../reading/common-headings.ts';
import { derivedSku } from '../../reading/derived-sku.ts';
import { type CatalogLayout, numbered, PARENT_ROWS } from './layout.ts';
import { findWooColumns, hasOwnWords, isEnglish, typeColumn } from './woocommerce-structure.ts';

/** "In stock?" is a flag and "Sale price" a markdown, so neither is mapped. */
export const woocommerce: CatalogLayout = {
  source: 'WOOCOMMERCE',
  recognises: (has, grid) =>
    (isEnglish(grid) && has('type') && has('name', 'parent')) ||
    (typeColumn(grid) !== undefined && (!has(...COMMON_HEADINGS.price) || hasOwnWords(grid))),
  headings: {
    sku: ['sku'],
    title: ['name'],
    price: ['regularprice'],
    stock: ['stock'],
    cost: ['costofgoods', 'cost'],
    style: ['style'],
    vendor: ['brands', 'marken', 'marques', 'marcas'],
    tags: ['tags'],
    collections: ['categories'],
  },
  translate: (grid) => (isEnglish(grid) ? {} : findWooColumns(grid)),
  createReader() {
    const parents = new Map<string, { code: string; title: string; labels: Labels }>();
    return (row) => {
      const { sku, title, under } = row;
      const [type = '', id] = [under('type'), under('id')];
      const fallbackSku = id ? derivedSku('woo', id) : derivedSku(title);
      if (/\bvariable\b/i.test(type)) {
        // A variation names its parent by SKU, or as `id:44`.
        const parent = { code: sku || fallbackSku, title, labels: row.labels() };
        parents.set(`id:${id ?? ''}`, parent).set(parent.code, parent);
      }
      if (/\b(?:variable|grouped)\b/i.test(type)) return PARENT_ROWS;
      if (/\bexternal\b/i.test(type)) return { skip: 'External products, which another shop sells' };
      const named = /\bvariation\b/i.test(type) ? under('parent') : undefined;
      const { labels, ...parent } = parents.get(named ?? '') ?? {
        code: named ?? '',
        title: named ?? '',
        labels: undefined,
      };
      const attributes = numbered(row, (at) => [`attribute${at}values`]);
      return {
        title,
        fallbackSku,
        // The variation draws on a stock that it shares with its siblings.
        untracked: under('stock') === 'parent',
        ...(named && {
          parent,
          labels,
          options: attributes.length > 0 ? attributes : title.split(' - ').slice(1),
        }),
      };
    };
  },
};
