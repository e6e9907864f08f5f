import { derivedSku } from '../../reading/derived-sku.ts';
import { type CatalogLayout, variantTitle } from './layout.ts';

const OPTIONS = [1, 2, 3];
const PRICE = ['variantprice', 'price'];

/** The product export, under its old and new headings. Only a product's first row has its title and option names. */
export const shopify: CatalogLayout = {
  source: 'SHOPIFY',
  recognises: (has) => has('handle', 'urlhandle') && has('variantsku', 'variantprice', 'option1value'),
  headings: {
    sku: ['variantsku', 'sku'],
    title: ['title'],
    price: PRICE,
    stock: ['variantinventoryqty', 'inventoryquantity', 'available', 'onhand'],
    cost: ['costperitem', 'variantcost'],
  },
  createReader() {
    const products = new Map<string, { title: string; optionNames: string[] }>();
    return ({ sku, title, under }) => {
      const handle = under('handle', 'urlhandle') ?? '';
      const optionValues = OPTIONS.map((option) => under(`option${option}value`) ?? '');
      const own = { title, optionNames: OPTIONS.map((option) => under(`option${option}name`) ?? '') };
      if (title !== '' && handle !== '' && !products.has(handle)) products.set(handle, own);
      if (sku === '' && !under(...PRICE) && optionValues.every((value) => value === '')) {
        return { skip: 'Rows that only add an image' };
      }
      const product = products.get(handle) ?? own;
      const options = optionValues.filter((value) => value !== 'Default Title');
      return {
        title: variantTitle(product.title, options),
        fallbackSku: derivedSku(handle || title, ...options),
        shopify: handle === '' ? undefined : { ...product, handle, sku, optionValues },
      };
    };
  },
};
