import type { ImportFile, ImportKind } from './operations.ts';

export const KINDS: Record<ImportKind, { label: string; holds: string }> = {
  catalog: {
    label: 'Products',
    holds:
      'A sheet with a SKU on each row, or an export from Shopify, WooCommerce, Magento, Medusa, Lightspeed, Square, PrestaShop or Etsy. Stock alone is enough.',
  },
  sales: {
    label: 'Sales history',
    holds:
      'Units and prices by day, week or month, a pivot table, or the orders from Shopify, Amazon, Square or Etsy.',
  },
};

export const SOURCES: Record<ImportFile['source'], string> = {
  PLAIN: 'A plain sheet',
  SHOPIFY: 'A Shopify export',
  WOOCOMMERCE: 'A WooCommerce export',
  MAGENTO: 'A Magento export',
  MEDUSA: 'A Medusa export',
  LIGHTSPEED: 'A Lightspeed export',
  SQUARE: 'A Square export',
  PRESTASHOP: 'A PrestaShop export',
  ETSY: 'An Etsy export',
  AMAZON: 'An Amazon report',
};

/** The columns that each kind of file may have, the usual ones first. */
export const COLUMNS: Record<ImportKind, { usual: string[]; other: string[] }> = {
  catalog: {
    usual: ['title', 'price', 'stock', 'cost'],
    other: ['currency', 'location', 'style', 'variant', 'type', 'vendor', 'tags', 'collections'],
  },
  sales: {
    usual: ['date', 'quantity', 'price', 'revenue'],
    other: [
      'title',
      'variant',
      'currency',
      'salePrice',
      'discountPercent',
      'unitDiscount',
      'discount',
      'orderDiscount',
      'returns',
      'refunds',
      'orderRefund',
      'stock',
      'inStock',
      'order',
      'status',
      'cancelled',
      'year',
    ],
  },
};

const WORDS: Record<string, string> = {
  sku: 'SKU',
  cost: 'Unit cost',
  quantity: 'Units sold',
  returns: 'Units returned',
  refunds: 'Money refunded',
  discount: 'Amount off the row',
  unitDiscount: 'Amount off each unit',
  discountPercent: 'Percent off',
  orderDiscount: 'Amount off the order',
  orderRefund: 'Refund on the order',
  missingPeriods: 'A period without a row',
  NO_SALES: 'Sold nothing',
  UNKNOWN: 'Is a gap in the record',
  order: 'Order number',
  status: 'Order status',
  decimalMark: 'Decimal mark',
  DAY_FIRST: 'Day first: 31/12/2026',
  MONTH_FIRST: 'Month first: 12/31/2026',
  COMMA: 'A comma: 1.234,50',
  POINT: 'A point: 1,234.50',
  ORDER_LINES: 'Each row is an order line',
  PERIOD_TOTALS: 'Each row is a period’s total',
  DAY: 'Days',
  WEEK: 'Weeks',
  MONTH: 'Months',
};

/** "Unit cost" for `unitCost`. */
export function fieldName(field: string): string {
  return (
    WORDS[field] ?? field.charAt(0).toUpperCase() + field.slice(1).replace(/[A-Z]/g, ' $&').toLowerCase()
  );
}

/** Other choices are the user's own headings and sheet names, and stay as written. */
export function choiceName(option: string, choice: string): string {
  return ['dateOrder', 'decimalMark', 'layout', 'period', 'missingPeriods'].includes(option)
    ? (WORDS[choice] ?? choice)
    : choice;
}
