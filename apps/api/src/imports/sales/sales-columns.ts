import { hint, say, type Wording } from '@rungs/pricing-core';
import { headerKey } from '@rungs/tabular';
import { askForColumn, mapColumns, type Mapping, type Synonyms, words } from '../reading/columns.ts';
import { COMMON_HEADINGS as COMMON } from '../reading/common-headings.ts';
import type { SalesField } from '../reading/fields.ts';
import type { FileSource } from '../reading/file-reader.ts';
import type { Objection } from '../reading/objections.ts';
import type { ReadingOptions } from '../reading/options.ts';

/** Among orders, a bare "Name" may be the customer's. */
const PRODUCT_NAMES = COMMON.title.filter((heading) => !['name', 'nom', 'nombre'].includes(heading));

/** Fields are matched in this order, so a title stands in for a missing SKU. */
const PLAIN: Synonyms<SalesField> = {
  sku: [...COMMON.sku, ...COMMON.code, ...PRODUCT_NAMES, ...COMMON.reference, ...words('brand style event')],
  title: PRODUCT_NAMES,
  date: words(`
    date orderdate saledate salesdate datesold solddate invoicedate transactiondate purchasedate day createdat soldat
    orderedat datetime timestamp weekstart weekstarting weekstartdate weekbeginning weekcommencing weekof weekending
    weekenddate periodstart startdate week weeknumber weekno wk yearmonth month period periodnumber time
    datum woche kw monat semaine mois fecha semana data`),
  year: words('year jahr annee'),
  price: [
    ...COMMON.price,
    ...words(
      'averageprice avgprice averageunitprice avgunitprice averagesellingprice asp aur pricepaid soldprice netprice',
    ),
  ],
  quantity: [
    ...words(
      'unitssold quantitysold qtysold soldquantity soldunits salesunits unitsales salesquantity salesqty',
    ),
    ...COMMON.quantity,
    ...words(`
      netquantity netunits netitemssold itemssold quantityordered qtyordered orderquantity orderqty unitsordered
      quantitypurchased ticketssold tickets sold salesvolume totalvolume volume totalunits totalquantity demand absatz`),
  ],
  revenue: words(`
    revenue netrevenue netsales linetotal lineamount salesamount salesvalue salesrevenue totalrevenue totalsales
    grosssales grossrevenue turnover totalprice totalamount sales amount total umsatz chiffredaffaires ventas omzet`),
  discount: words('linediscount lineitemdiscount'),
  returns: words(
    'returns returned unitsreturned returnedunits quantityreturned returnedquantity qtyreturned returnqty retouren',
  ),
  stock: [...COMMON.stock, ...words('closingstock endingstock endinginventory stockleft remainingstock')],
  inStock: words('instock isinstock available availability outofstock stockout soldout oos'),
  order: words(`
    orderid ordernumber orderno ordername order invoiceno invoicenumber invoiceid invoice transactionid receiptnumber
    receiptno receipt bestellnummer`),
  status: words('orderstatus financialstatus status'),
  cancelled: words('cancelledat canceledat cancelled canceled'),
  currency: COMMON.currency,
};

const SHOPIFY: Synonyms<SalesField> = {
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
};

export const SALES_HEADINGS = new Set([...Object.values(PLAIN), ...Object.values(SHOPIFY)].flat());

export function mapSalesColumns(
  headers: string[],
  options: ReadingOptions,
): { source: FileSource; mapping: Mapping<SalesField>; objections: Objection[] } {
  const source = headers.map(headerKey).includes('lineitemquantity') ? 'SHOPIFY' : 'PLAIN';
  const chosen = { ...options.columns, ...(options.sku != null && { sku: '' }) };
  const { mapping, objections } = mapColumns(
    headers,
    source === 'SHOPIFY' ? SHOPIFY : PLAIN,
    chosen,
    options.currency,
  );
  if (objections.length > 0) return { source, mapping, objections };

  const ask = (code: Objection['code'], field: SalesField, cause: Wording): number =>
    objections.push(askForColumn(code, field, cause, headers));
  const revenue = mapping.revenue?.[0]?.heading ?? '';
  if (!mapping.sku && options.sku == null && !(source === 'SHOPIFY' && mapping.title)) {
    ask(
      'AMBIGUOUS',
      'sku',
      say`No column was recognised as the product.${hint(' If the file is about one product, set `sku`.')}`,
    );
  }
  if (!mapping.date) ask('INVALID', 'date', 'No column was recognised as the date.');
  if (!mapping.price && !mapping.revenue)
    ask('INVALID', 'price', 'No column was recognised as the price or the revenue.');
  if (
    !mapping.quantity &&
    !chosen.revenue &&
    /^(?:sales|amount|total|totalsales)$/.test(headerKey(revenue))
  ) {
    ask(
      'AMBIGUOUS',
      'quantity',
      say`The column "${revenue}" could hold units or money.${hint(' For money, set `columns.revenue`.')}`,
    );
  } else if (!mapping.quantity && !(mapping.price && mapping.revenue)) {
    ask('INVALID', 'quantity', 'No column was recognised as the units sold.');
  }
  if (mapping.price && mapping.quantity && !chosen.revenue) delete mapping.revenue;
  return { source, mapping, objections };
}
