import { parseFlag } from '@rungs/tabular';
import { words } from '../../reading/columns.ts';
import { COMMON_HEADINGS as COMMON } from '../../reading/common-headings.ts';
import { derivedSku, namedVariant, variantTitle } from '../../reading/derived-sku.ts';
import type { Column } from '../../reading/grid.ts';
import type { CatalogLayout } from './layout.ts';

/** These are part of a SKU that is made from a title. */
export const OPTIONS = words('colour size');
const OF_STOCK = /stock|inventory|quantity|^(?:tracked|unlimited)$/;
/** They name a product, and stand in for a SKU only where nothing else does. */
export const NAMES_AS_SKU = words('item product');

export const PLAIN_CATALOG = {
  sku: [...COMMON.sku, ...COMMON.reference, ...COMMON.id, ...COMMON.code, 'id', ...NAMES_AS_SKU],
  title: [...COMMON.title, 'stylename'],
  // A "unit price" beside another is often the price of a litre or a kilo.
  price: [
    ...COMMON.listPrice,
    ...COMMON.price,
    ...COMMON.sellingPrice,
    ...words('variantprice baseprice yourprice'),
    ...COMMON.unitPrice,
    ...COMMON.salePrice,
    ...words('retail rrp msrp amount'),
  ],
  stock: [
    ...COMMON.stock,
    ...COMMON.quantity,
    ...words('available instock count counted countedquantity lager afnfulfillablequantity'),
  ],
  cost: words(`
    unitcost cost costperitem costperunit costprice pricecost averagecost landedcost purchaseprice purchasecost buyprice buyingprice
    supplyprice supplierprice costofgoods cogs wholesaleprice`),
  currency: COMMON.currency,
  location: words(
    'location locationname warehouse store storename outlet branch shop site sourcecode lager magazzino boutique',
  ),
  style: words('style stylecode stylenumber styleid'),
  variant: COMMON.variant,
  type: words('producttype type category productcategory department'),
  vendor: words('vendor brand brandname manufacturer supplier suppliername'),
  tags: words('tags producttags'),
  collections: words('collections collection season categories'),
};

export const plain: CatalogLayout = {
  source: 'PLAIN',
  recognises: () => true,
  headings: PLAIN_CATALOG,
  translate({ columns }) {
    const saying = (word: RegExp): Column | undefined =>
      columns.find(({ english }) => word.test(english) && OF_STOCK.test(english));
    return { stockistracked: saying(/track|manage|control/), stockisunlimited: saying(/unlimited|infinite/) };
  },
  createReader:
    () =>
    ({ sku, title, of, under }) => {
      const variant = namedVariant(of('variant'));
      const options = [variant, ...OPTIONS.map((option) => under(option) ?? '')];
      const tracking = under('stockistracked') ?? '';
      const name = title || of('style');
      const parent = under('parentsku', 'parent', 'parentid', 'itemgroupid', 'handle');
      return {
        title: sku === '' ? variantTitle(title, [variant]) : title,
        fallbackSku: name && derivedSku(under('stylecode') || name, ...options),
        untracked:
          parseFlag(tracking) === false ||
          /^(?:none|off|disabled)$/i.test(tracking) ||
          parseFlag(under('stockisunlimited')) === true,
        parent: parent ? { code: parent, title } : undefined,
        options,
      };
    },
};
