import { words } from './columns.ts';

/** Headings that mean the same in a catalogue and in a sales file, as `headerKey` gives them. */
export const COMMON_HEADINGS = {
  sku: words(`
    sku variantsku productvariantsku productsku itemsku sellersku customsku merchantsku skucode skuid skunumber skuno
    stockkeepingunit stockcode itemcode productcode articlecode stylecode articlenumber articleno itemnumber itemno
    productnumber productno partnumber partno artikelnummer artikelnr artnr artikelcode ugs codearticle codigo
    codicearticolo codiceprodotto cod varenummer`),
  /** A database's own key, which a shop's people rarely know a product by. */
  id: words('variantid productid itemid'),
  code: words('code barcode ean ean13 upc gtin isbn asin'),
  reference: words('reference ref referencia referenz riferimento referentie'),
  title: words(`
    title producttitle productname itemname itemtitle product item name article artikel artikelname produktname
    artikelbezeichnung bezeichnung titel produkt produit nom nomduproduit designation libelle producto articulo nombre
    prodotto articolo nome naam productnaam produto nazwa namn productdescription itemdescription description
    omschrijving descripcion descrizione`),
  variant: words(
    'variant variantname varianttitle productvarianttitle variation variationname itemvariation pricepointname variante',
  ),
  price: words('price preis prix precio prezzo prijs preco pris cena'),
  unitPrice: words(`
    unitprice priceperunit priceeach itemprice einzelpreis stuckpreis prixunitaire preciounitario prezzounitario
    stukprijs precounitario`),
  /** The price before any markdown. */
  listPrice: words(`
    listprice regularprice fullprice originalprice normalprice standardprice listenpreis regularerpreis normalpreis
    tarifregulier prixregulier prixnormal precionormal precioregular prezzodilistino reguliereprijs normaleprijs preconormal`),
  sellingPrice: words(`
    sellingprice sellprice retailprice salesprice verkaufspreis vkpreis vk prixdevente prixvente preciodeventa pvp
    prezzodivendita verkoopprijs precodevenda`),
  /** The price during a markdown, and often empty otherwise. */
  salePrice: words(`
    saleprice promoprice promotionprice promotionalprice discountedprice discountprice markdownprice reducedprice
    specialprice offerprice clearanceprice angebotspreis aktionspreis sonderpreis reduzierterpreis prixsolde prixpromo
    prixreduit prixremise tarifpromo preciorebajado preciodeoferta preciooferta prezzoscontato prezzoinofferta
    actieprijs aanbiedingsprijs precopromocional`),
  stock: words(`
    totalstock stocktotal totalinventory gesamtbestand stock stockonhand soh onhand quantityonhand qtyonhand
    stockquantity stockqty stocklevel stockcount inventory inventoryquantity inventoryqty inventorylevel quantityinstock
    qtyinstock unitsinstock unitsonhand availablequantity quantityavailable qtyavailable availablestock currentstock
    currentquantity bestand lagerbestand voorraad existencias inventario giacenza magazzino estoque quantiteenstock`),
  quantity: words(
    'quantity qty units menge anzahl stuck stuckzahl quantite qte unites cantidad unidades quantita pezzi aantal stuks quantidade antal ilosc',
  ),
  currency: words('currency currencycode ccy wahrung devise moneda valuta'),
};
