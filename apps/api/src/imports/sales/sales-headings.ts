import { type DateOrder, parseDate } from '@rungs/tabular';
import { type Synonyms, words } from '../reading/columns.ts';
import { COMMON_HEADINGS as COMMON } from '../reading/common-headings.ts';
import type { SalesField } from '../reading/fields.ts';
import type { FileSource } from '../reading/file-reader.ts';
import { Column } from '../reading/grid.ts';
import { resemblanceOf } from '../reading/unused-columns.ts';

/** Among orders, a bare "Name" may be the customer's. */
const PRODUCT_NAMES = COMMON.title.filter((heading) => heading !== 'name');

const PRICES_PAID = words(`
  pricepaid paidprice soldprice pricesold soldfor actualprice finalprice nowprice now averageprice averageunitprice
  averagesellingprice averagesalesprice asp aur netprice netunitprice`);

/** Takings after discounts and returns. */
export const NET_REVENUE = words('netrevenue netsales netamount netvalue netsalesvalue nettotal');
/** Takings before them. */
export const GROSS_REVENUE = words('grosssales grossrevenue productsales');
/** These head units as often as money. */
export const VAGUE_REVENUE = words('totalsales sales amount total value');

/** Fields are matched in this order, so a title stands in for a missing SKU. */
export const PLAIN_SALES = {
  sku: [
    ...COMMON.sku,
    ...COMMON.id,
    ...COMMON.code,
    ...COMMON.reference,
    ...PRODUCT_NAMES,
    ...words('brand style event eventname tickettype rowlabels'),
  ],
  title: PRODUCT_NAMES,
  variant: COMMON.variant,
  date: words(`
    date orderdate saledate salesdate datesold solddate invoicedate transactiondate purchasedate receiptdate day createdat
    soldat orderedat datetime timestamp weekstart weekstarting weekstartdate weekbeginning weekcommencing weekof weekending
    weekenddate periodstart startdate week weeknumber yearmonth month period periodnumber weeks months quarter time`),
  year: words('year years'),
  price: [
    ...COMMON.unitPrice,
    ...COMMON.price,
    'ticketprice',
    ...COMMON.listPrice,
    ...COMMON.sellingPrice,
    ...words('baseprice wasprice was rrp msrp retail list regular'),
    ...PRICES_PAID,
    ...COMMON.salePrice,
  ],
  salePrice: [
    ...PRICES_PAID,
    ...COMMON.salePrice,
    'sale',
    ...COMMON.sellingPrice.filter((heading) => heading !== 'retailprice'),
  ],
  quantity: [
    ...words(`
      unitssold quantitysold soldquantity soldunits salesunits unitsales salesquantity numbersold numberofunits
      numberofunitssold`),
    ...COMMON.quantity,
    ...words(`
      netquantity netunits netunitssold netitemssold netitemsold itemssold quantityordered orderedquantity orderquantity
      ordereditemquantity unitsordered quantitypurchased quantityshipped ticketssold tickets sold salesvolume totalvolume volume totalunits
      totalquantity demand`),
  ],
  revenue: [
    ...NET_REVENUE,
    ...words(`
      revenue linetotal lineamount linevalue itemtotal salesamount salesvalue salesrevenue amountpaid totalpaid takings
      orderedproductsales`),
    ...GROSS_REVENUE,
    ...words('totalrevenue turnover totalprice extprice extendedprice totalamount subtotal paid'),
    ...VAGUE_REVENUE,
  ],
  returns: words(`
    unitsreturned returnedunits quantityreturned returnedquantity returnquantity returnsquantity returneditemquantity
    itemsrefunded unitsrefunded returns returned refunds refunded salesreversals`),
  refunds: words(`
    refundamount refundedamount refundsamount returnamount returnsamount returnsvalue returnvalue`),
  stock: [...COMMON.stock, ...words('closingstock endingstock endinginventory stockleft remainingstock')],
  inStock: words('instock isinstock available availability outofstock stockout soldout oos'),
  order: words(`
    orderid ordernumber ordername ordercode orderreference order invoicenumber invoiceid invoice transactionid
    transactionnumber receiptnumber receipt bookingid bookingreference booking`),
  status: words('orderstatus financialstatus status'),
  cancelled: words('cancelledat canceledat cancelled canceled'),
  currency: COMMON.currency,
} satisfies Synonyms<SalesField>;

const MEASURES = (['price', 'quantity', 'revenue', 'returns', 'stock'] as const).flatMap(
  (field) => PLAIN_SALES[field],
);

/** Whether the text names a figure that a sheet may give for each period. */
export function isMeasure(text: string): boolean {
  const column = new Column(text, 0, []);
  return (
    column.isAny(MEASURES) || (!/\d/.test(text) && ['discount', 'cost'].includes(resemblanceOf(column) ?? ''))
  );
}

export const isNet = (revenue: Column): boolean => revenue.isAny(NET_REVENUE) || revenue.matches(/^net/);
export const isGross = (revenue: Column): boolean => revenue.isAny(GROSS_REVENUE);

export function isDateColumn(column: Column): boolean {
  return column.isAny(PLAIN_SALES.date) && column.values.filled.some((text) => parseDate(text));
}

export interface SalesLayout {
  source: FileSource;
  recognises(has: (...anyOf: string[]) => boolean): boolean;
  headings: Synonyms<SalesField>;
  /** Every column that matters is listed, so no other is looked at. */
  exact?: true;
  /** The revenue is before the discount, whatever its heading. */
  grossRevenue?: true;
  /** How it writes dates, where the file does not prove otherwise. */
  dateOrder?: DateOrder;
  /** It is a report that has no row for a period without sales. */
  omitsQuiet?: true;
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
    has('amazonorderid', 'orderitemid', 'quantitypurchased', 'asin', 'shippingprice', 'itemtax'),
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
  dateOrder: 'MONTH_FIRST',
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

/** These differ from a plain report mainly in having lines without a SKU. */
const squareItems: SalesLayout = {
  source: 'SQUARE',
  recognises: (has) => has('pricepointname'),
  headings: PLAIN_SALES,
};
const shopifyReport: SalesLayout = {
  source: 'SHOPIFY',
  recognises: (has) =>
    has('productvariantsku', 'variantsku', 'producttitle') &&
    has('netitemssold', 'netitemsold', 'netquantity', 'quantityordered', 'ordereditemquantity'),
  headings: PLAIN_SALES,
  omitsQuiet: true,
};

/** The X-Series' sales history has rows for each whole sale and its payments too. They have no SKU. */
const lightspeedLedger: SalesLayout = {
  source: 'LIGHTSPEED',
  recognises: (has) => has('linetype') && has('receiptnumber') && has('sku') && has('subtotal'),
  headings: { ...PLAIN_SALES, sku: ['sku'], title: [] },
};

export const plainSales: SalesLayout = { source: 'PLAIN', recognises: () => true, headings: PLAIN_SALES };

export const SALES_LAYOUTS = [
  shopifyOrders,
  amazonOrders,
  etsyOrders,
  squareItems,
  shopifyReport,
  lightspeedLedger,
  plainSales,
];

export const SALES_HEADINGS = new Set(
  SALES_LAYOUTS.flatMap(({ headings }) => Object.values(headings).flat()),
);
