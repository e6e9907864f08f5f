import { parseFlag } from '@rungs/tabular';
import type { Labels } from '../../../catalog/labels.ts';
import { derivedSku, variantTitle } from '../../reading/derived-sku.ts';
import { hasHeading } from '../../reading/grid.ts';
import type { CatalogLayout, RowTexts } from './layout.ts';

const OPTIONS = [1, 2, 3];
const PRICE = ['variantprice', 'price'];
const STOCK = ['variantinventoryqty', 'inventoryquantity', 'available', 'onhandcurrent', 'onhand'];

/** Only a product's first row has these. */
interface Product {
  title: string;
  optionNames: string[];
  status: string | null;
  labels: Labels;
}

function productOf({ title, under, labels }: RowTexts): Product {
  // Exports from before there was a status say only whether a product is published.
  const published = parseFlag(under('published', 'publishedononlinestore'));
  const implied = published === undefined ? null : published ? 'active' : 'draft';
  return {
    title,
    optionNames: OPTIONS.map((option) => under(`option${option}name`) ?? ''),
    status: under('status')?.toLowerCase() || implied,
    labels: labels(),
  };
}

/** The product export under its old and new headings, and the inventory export, which has no prices. */
export const shopify: CatalogLayout = {
  source: 'SHOPIFY',
  recognises: (has) =>
    has('handle', 'urlhandle') &&
    (has('variantsku', 'variantprice') || (has('option1value') && !has('name'))),
  headings: {
    sku: ['variantsku', 'sku'],
    title: ['title'],
    price: PRICE,
    stock: STOCK,
    cost: ['costperitem', 'variantcost'],
    location: ['location'],
    style: ['style'],
    type: ['type', 'producttype'],
    vendor: ['vendor'],
    tags: ['tags'],
    collections: ['collection', 'collections'],
  },
  locations(grid) {
    if (hasHeading(grid, ...PRICE, ...STOCK, 'location')) return [];
    const last = grid.columns.findLastIndex((column) => column.matches(/^(?:sku|hscode|coo|option\dvalue)$/));
    return grid.columns.slice(last + 1).filter(({ values }) => values.isNumeric);
  },
  createReader() {
    const products = new Map<string, Product>();
    const variantRows = new Map<string, Set<number>>();
    return (row) => {
      const { sku, title, under } = row;
      const handle = under('handle', 'urlhandle') ?? '';
      const optionValues = OPTIONS.map((option) => under(`option${option}value`) ?? '');
      if (title !== '' && handle !== '' && !products.has(handle)) products.set(handle, productOf(row));
      if (sku === '' && !under(...PRICE) && optionValues.every((value) => value === '')) {
        return { skip: 'Rows that only add an image' };
      }
      const rows = (variantRows.get(handle) ?? new Set()).add(row.number);
      variantRows.set(handle, rows);
      const { labels, ...product } = products.get(handle) ?? productOf(row);
      const options = optionValues.filter((value) => value !== 'Default Title');
      const isProductExport = handle !== '' && under(...PRICE) !== undefined && !row.of('location');
      return {
        title: variantTitle(product.title, options),
        fallbackSku: derivedSku(handle || title, ...options),
        untracked: under('variantinventorytracker', 'inventorytracker') === '',
        parent: handle === '' ? undefined : { code: handle, title: product.title },
        options,
        labels,
        shopify: isProductExport
          ? { ...product, handle, sku, optionValues, variantCount: rows.size }
          : undefined,
      };
    };
  },
};
