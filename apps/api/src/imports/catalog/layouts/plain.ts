import { words } from '../../reading/columns.ts';
import { COMMON_HEADINGS as COMMON } from '../../reading/common-headings.ts';
import { derivedSku } from '../../reading/derived-sku.ts';
import type { CatalogLayout } from './layout.ts';

export const plain: CatalogLayout = {
  source: 'PLAIN',
  recognises: () => true,
  headings: {
    sku: [...COMMON.sku, ...COMMON.reference, ...COMMON.code, ...words('id item article artikel product')],
    title: COMMON.title,
    price: [
      'listprice',
      'regularprice',
      ...COMMON.price,
      ...words('variantprice baseprice fullprice retail rrp msrp'),
    ],
    stock: [...COMMON.stock, ...COMMON.quantity, ...words('available instock count')],
    cost: words(`
      unitcost cost costperitem costperunit costprice itemcost purchaseprice buyprice costofgoods cogs wholesaleprice
      einkaufspreis kosten cout prixdachat coste costo inkoopprijs`),
    currency: COMMON.currency,
  },
  createReader:
    () =>
    ({ title, under }) => ({
      title,
      fallbackSku:
        title &&
        derivedSku(title, under('variant') ?? '', under('color', 'colour') ?? '', under('size') ?? ''),
    }),
};
