import { words } from './columns.ts';

/** Headings that mean the same in a catalogue and in a sales file. */
export const COMMON_HEADINGS = {
  sku: words(`
    sku variantsku productvariantsku productsku itemsku sellersku skucode skuid skunumber skuno stockkeepingunit
    stockcode itemcode productcode articlecode stylecode articlenumber articleno itemnumber itemno productnumber
    productno partnumber partno artikelnummer artikelnr artnr codigo variantid productid itemid`),
  /** Weaker evidence of a SKU. */
  code: words('code barcode ean upc gtin isbn'),
  reference: words('reference ref referencia'),
  title: words(`
    title producttitle productname itemname itemtitle product item name article artikel bezeichnung titel produkt
    produit nom designation producto nombre productdescription itemdescription description`),
  price: words(`
    unitprice priceperunit priceeach itemprice price sellingprice retailprice salesprice saleprice
    preis einzelpreis verkaufspreis prix prixunitaire precio preciounitario prezzo prijs preco pris`),
  stock: words(`
    stock stockonhand onhand quantityonhand qtyonhand stockquantity stockqty stocklevel stockcount inventory
    inventoryquantity inventoryqty inventorylevel quantityinstock qtyinstock unitsinstock unitsonhand availablequantity
    quantityavailable qtyavailable availablestock currentstock bestand lagerbestand voorraad existencias`),
  quantity: words('quantity qty units menge anzahl quantite cantidad quantita aantal quantidade'),
  currency: words('currency currencycode ccy wahrung devise moneda valuta'),
};
