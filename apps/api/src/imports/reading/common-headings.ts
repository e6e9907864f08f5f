import { words } from './columns.ts';

/** Headings that mean the same in a catalogue and in a sales file. The glossary leads other languages to them. */
export const COMMON_HEADINGS = {
  sku: words(`
    sku variantsku productvariantsku productsku itemsku sellersku customsku merchantsku skucode skuid skunumber
    productcodesku customlabel stockkeepingunit stockcode itemcode productcode stylecode itemnumber productnumber partnumber
    itemreference productreference`),
  /** A database's own key, which a shop's people rarely know a product by. */
  id: words('variantid productid itemid'),
  code: words('code barcode codebarcode ean eancode ean13 upc gtin isbn asin plu'),
  reference: words('reference'),
  title: words(`
    title producttitle productname itemname itemtitle product item name productdescription itemdescription description`),
  variant: words(`
    variant variantname varianttitle productvarianttitle variation variationname itemvariation pricepointname`),
  price: words('price'),
  unitPrice: words('unitprice priceperunit priceeach itemprice'),
  /** The price before any markdown. */
  listPrice: words('listprice regularprice fullprice originalprice normalprice standardprice'),
  sellingPrice: words(`
    sellingprice sellprice retailprice salesprice unitsellingprice unitsalesprice retailsalesprice unitretail`),
  /** The price during a markdown, and often empty otherwise. */
  salePrice: words(`
    saleprice promoprice promotionprice promotionalprice discountedprice discountprice markdownprice reducedprice
    specialprice offerprice clearanceprice`),
  stock: words(`
    totalstock stocktotal totalinventory stock stockonhand soh qoh onhand quantityonhand onhandquantity stockquantity
    stockunits stocklevel stockcount inventory inventoryquantity inventorylevel quantityinstock unitsinstock unitsonhand
    availablequantity quantityavailable availablestock stockavailable unitsavailable freestock currentquantity magazzino`),
  quantity: words('quantity units'),
  currency: words('currency currencycode ccy'),
};
