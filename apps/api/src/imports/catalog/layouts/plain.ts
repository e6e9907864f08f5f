import { parseFlag } from '@rungs/tabular';
import { words } from '../../reading/columns.ts';
import { COMMON_HEADINGS as COMMON } from '../../reading/common-headings.ts';
import { derivedSku, namedVariant, variantTitle } from '../../reading/derived-sku.ts';
import type { CatalogLayout } from './layout.ts';

export const COLOUR = words('color colour farbe couleur colore kleur cor');
export const SIZE = words('size große grosse taille talla taglia maat tamanho');
const TRACKED = words(
  'trackinventory trackstock trackquantity tracked inventorytracked managestock manageinventory',
);
/** They name a product, and stand in for a SKU only where nothing else does. */
export const NAMES_AS_SKU = words('item article artikel product');

export const PLAIN_CATALOG = {
  sku: [...COMMON.sku, ...COMMON.reference, ...COMMON.id, ...COMMON.code, 'id', ...NAMES_AS_SKU],
  title: [...COMMON.title, 'stylename'],
  // A "unit price" beside another is often the price of a litre or a kilo.
  price: [
    ...COMMON.listPrice,
    ...COMMON.price,
    ...COMMON.sellingPrice,
    ...words('variantprice baseprice defaultprice yourprice'),
    ...COMMON.unitPrice,
    ...COMMON.salePrice,
    ...words('retail rrp msrp uvp'),
  ],
  stock: [
    ...COMMON.stock,
    ...COMMON.quantity,
    ...words('available instock count lager verfugbar afnfulfillablequantity'),
  ],
  cost: words(`
    unitcost cost costperitem costperunit costprice itemcost defaultcost defaultunitcost averagecost avgcost landedcost
    purchaseprice purchasecost buyprice buyingprice supplyprice supplierprice costofgoods cogs wholesaleprice
    einkaufspreis ekpreis ek kosten cout prixdachat prixachat coste costo preciodecoste preciodecompra prezzodiacquisto
    inkoopprijs custo`),
  currency: COMMON.currency,
  location: words(`
    location locationname warehouse store storename outlet branch shop site sourcecode lagerort lager filiale standort
    magasin entrepot depot boutique almacen tienda ubicacion sucursal negozio sede winkel locatie magazijn loja`),
  style: words('style stylecode stylenumber styleno styleid stylenr'),
  variant: COMMON.variant,
  type: words(
    'producttype type category productcategory kategorie warengruppe categorie categoria department',
  ),
  vendor: words(
    'vendor brand brandname manufacturer supplier suppliername marke hersteller lieferant marque fournisseur marca merk',
  ),
  tags: words('tags producttags schlagworter etiquettes etiquetas'),
  collections: words(
    'collections collection kollektion coleccion collezione collectie season saison categories',
  ),
};

export const plain: CatalogLayout = {
  source: 'PLAIN',
  recognises: () => true,
  headings: PLAIN_CATALOG,
  createReader:
    () =>
    ({ sku, title, of, under }) => {
      const variant = namedVariant(of('variant'));
      const options = [variant, under(...COLOUR) ?? '', under(...SIZE) ?? ''];
      const name = title || of('style');
      const parent = under('parentsku', 'parent', 'parentid', 'itemgroupid', 'handle');
      return {
        title: sku === '' ? variantTitle(title, [variant]) : title,
        fallbackSku: name && derivedSku(under('stylecode') || name, ...options),
        untracked: parseFlag(under(...TRACKED)) === false,
        parent: parent ? { code: parent, title } : undefined,
        options,
      };
    },
};
