import { type Synonyms, words } from '../reading/columns.ts';
import { COMMON_HEADINGS as COMMON } from '../reading/common-headings.ts';
import type { SalesField } from '../reading/fields.ts';
import type { FileSource } from '../reading/file-reader.ts';

/** Among orders, a bare "Name" may be the customer's. */
const PRODUCT_NAMES = COMMON.title.filter(
  (heading) => !words('name nom nombre nome naam namn').includes(heading),
);

const PRICES_PAID = words(`
  pricepaid paidprice soldprice actualprice finalprice nowprice now averageprice avgprice averageunitprice avgunitprice
  averagesellingprice avgsellingprice asp aur durchschnittspreis prixmoyen preciomedio netprice netunitprice`);

/** Takings after discounts and returns. */
export const NET_REVENUE = words(`
  netrevenue netsales netamount nettoumsatz umsatznetto nettoerlos ventesnettes canet chiffredaffairesnet ventasnetas
  venditenette nettoomzet netoomzet vendasliquidas`);
/** Takings before them. */
export const GROSS_REVENUE = words(`
  grosssales grossrevenue bruttoumsatz umsatzbrutto ventesbrutes cabrut ventasbrutas venditelorde brutoomzet`);
/** These head units as often as money. */
export const VAGUE_REVENUE = words('totalsales sales amount total ventes ventas vendite verkaufe');

/** Fields are matched in this order, so a title stands in for a missing SKU. */
export const PLAIN_SALES = {
  sku: [
    ...COMMON.sku,
    ...COMMON.id,
    ...COMMON.code,
    ...PRODUCT_NAMES,
    ...COMMON.reference,
    ...words('brand style event tickettype rowlabels'),
  ],
  title: PRODUCT_NAMES,
  variant: COMMON.variant,
  date: words(`
    date orderdate saledate salesdate datesold solddate invoicedate transactiondate purchasedate day createdat soldat
    orderedat datetime timestamp weekstart weekstarting weekstartdate weekbeginning weekcommencing weekof weekending
    weekenddate periodstart startdate week weeknumber weekno wk yearmonth month period periodnumber time
    datum bestelldatum woche kw kalenderwoche monat zeitraum jour semaine mois periode fecha dia semana mes data giorno
    settimana mese dag maand vecka`),
  year: words('year jahr annee ano anno jaar'),
  price: [
    ...COMMON.unitPrice,
    ...COMMON.price,
    'ticketprice',
    ...COMMON.listPrice,
    ...COMMON.sellingPrice,
    ...words('wasprice was rrp msrp uvp'),
    ...PRICES_PAID,
    ...COMMON.salePrice,
  ],
  salePrice: [
    ...PRICES_PAID,
    ...COMMON.salePrice,
    ...COMMON.sellingPrice.filter((heading) => heading !== 'retailprice'),
  ],
  quantity: [
    ...words(
      'unitssold quantitysold qtysold soldquantity soldunits salesunits unitsales salesquantity salesqty',
    ),
    ...COMMON.quantity,
    ...words(`
      netquantity netunits netitemssold itemssold quantityordered orderedquantity qtyordered orderquantity orderqty
      unitsordered quantitypurchased ticketssold tickets sold salesvolume totalvolume volume totalunits totalquantity
      demand absatz verkauft verkauftemenge bestelltemenge quantitevendue quantitecommandee unitesvendues unidadesvendidas
      cantidadvendida cantidadpedida quantitavenduta verkocht`),
  ],
  revenue: [
    ...NET_REVENUE,
    ...words(`
      revenue linetotal lineamount itemtotal salesamount salesvalue salesrevenue totalrevenue amountpaid takings
      orderedproductsales`),
    ...GROSS_REVENUE,
    ...words(`
      turnover totalprice totalamount subtotal umsatz erlos gesamtpreis betrag chiffredaffaires ca montant ingresos
      importe ricavi fatturato importo omzet bedrag receita`),
    ...VAGUE_REVENUE,
  ],
  returns: words(`
    unitsreturned returnedunits quantityreturned returnedquantity qtyreturned returnqty itemsrefunded unitsrefunded
    returns returned retouren ruckgaben retours devoluciones resi devolucoes refunds refunded salesreversals`),
  refunds: words(`
    refundamount refundedamount returnamount returnsamount returnsvalue returnvalue erstattungen retourenwert
    remboursements reembolsos rimborsi`),
  stock: [...COMMON.stock, ...words('closingstock endingstock endinginventory stockleft remainingstock')],
  inStock: words('instock isinstock available availability outofstock stockout soldout oos'),
  order: words(`
    orderid ordernumber orderno ordername ordercode orderreference order invoiceno invoicenumber invoiceid invoice
    transactionid receiptnumber receiptno receipt bookingid bookingreference booking bestellnummer bestellung belegnr
    commande numerodecommande pedido numerodepedido ordine ordernummer`),
  status: words('orderstatus financialstatus status statut estado stato'),
  cancelled: words('cancelledat canceledat cancelled canceled storniert'),
  currency: COMMON.currency,
} satisfies Synonyms<SalesField>;

export interface SalesLayout {
  source: FileSource;
  recognises(has: (...anyOf: string[]) => boolean): boolean;
  headings: Synonyms<SalesField>;
  /** Every column that matters is listed, so no other is looked at. */
  exact?: true;
  /** The revenue is before the discount, whatever its heading. */
  grossRevenue?: true;
}

const shopifyOrders: SalesLayout = {
  source: 'SHOPIFY',
  recognises: (has) => has('lineitemquantity'),
  exact: true,
  headings: {
    sku: ['lineitemsku'],
    title: ['lineitemname'],
    date: ['createdat', 'paidat'],
    price: ['lineitemprice'],
    quantity: ['lineitemquantity'],
    discount: ['lineitemdiscount'],
    order: ['name'],
    status: ['financialstatus'],
    cancelled: ['cancelledat'],
    currency: ['currency'],
    orderDiscount: ['discountamount'],
    orderSubtotal: ['subtotal'],
    orderShipping: ['shipping'],
    orderTax: ['taxes'],
    orderRefund: ['refundedamount'],
  },
};

/** Its "item-price" is the total of the line. */
const amazonOrders: SalesLayout = {
  source: 'AMAZON',
  recognises: (has) =>
    has('itemprice') &&
    has('purchasedate', 'paymentsdate') &&
    has('amazonorderid', 'orderitemid', 'quantitypurchased', 'asin'),
  exact: true,
  grossRevenue: true,
  headings: {
    sku: ['sku', 'merchantsku', 'sellersku', 'asin'],
    title: ['productname', 'title'],
    date: ['purchasedate', 'paymentsdate'],
    quantity: ['quantity', 'quantitypurchased', 'quantityshipped', 'shippedquantity'],
    revenue: ['itemprice'],
    discount: ['itempromotiondiscount', 'itempromodiscount'],
    order: ['amazonorderid', 'orderid'],
    status: ['orderstatus', 'itemstatus'],
    currency: ['currency'],
  },
};

/** The sold order items. A coupon's amount is for the whole order. */
const etsyOrders: SalesLayout = {
  source: 'ETSY',
  recognises: (has) => has('saledate') && has('itemname') && has('listingid', 'couponcode') && has('orderid'),
  exact: true,
  headings: {
    sku: ['sku'],
    title: ['itemname'],
    date: ['saledate'],
    price: ['price'],
    quantity: ['quantity'],
    order: ['orderid'],
    currency: ['currency'],
    orderDiscount: ['discountamount'],
  },
};

/** Square's item details and Shopify's sales reports differ from a plain report only in lines without a SKU. */
const squareItems: SalesLayout = {
  source: 'SQUARE',
  recognises: (has) => has('pricepointname'),
  headings: PLAIN_SALES,
};
const shopifyReport: SalesLayout = {
  source: 'SHOPIFY',
  recognises: (has) =>
    has('productvariantsku', 'variantsku') && has('netitemssold', 'netquantity', 'quantityordered'),
  headings: PLAIN_SALES,
};

export const plainSales: SalesLayout = { source: 'PLAIN', recognises: () => true, headings: PLAIN_SALES };

export const SALES_LAYOUTS = [
  shopifyOrders,
  amazonOrders,
  etsyOrders,
  squareItems,
  shopifyReport,
  plainSales,
];

export const SALES_HEADINGS = new Set(
  SALES_LAYOUTS.flatMap(({ headings }) => Object.values(headings).flat()),
);
