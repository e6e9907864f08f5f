import type { ImportFile, ImportKind } from './operations.ts';

export const KINDS: Record<ImportKind, { label: string; holds: string }> = {
  catalog: {
    label: 'Products',
    holds:
      'A sheet with a SKU on each row, or a product export from Shopify, WooCommerce, Magento or Medusa.',
  },
  sales: {
    label: 'Sales history',
    holds: 'Units and prices by day, week or month, or order lines such as Shopify’s order export.',
  },
};

export const SOURCES: Record<ImportFile['source'], string> = {
  PLAIN: 'A plain sheet',
  SHOPIFY: 'A Shopify export',
  WOOCOMMERCE: 'A WooCommerce export',
  MAGENTO: 'A Magento export',
  MEDUSA: 'A Medusa export',
  AMAZON: 'A Amazon export',
  ETSY: 'A Etsy export',
  LIGHTSPEED: 'A Lightspeed export',
  PRESTASHOP: 'A PrestaShop export',
  SQUARE: 'A Square export',
};

/** The columns that each kind of file may have, the usual ones first. */
export const COLUMNS: Record<ImportKind, { usual: string[]; other: string[] }> = {
  catalog: { usual: ['title', 'price', 'stock', 'cost'], other: ['currency'] },
  sales: {
    usual: ['date', 'quantity', 'price', 'revenue'],
    other: [
      'title',
      'currency',
      'discount',
      'returns',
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
  return ['dateOrder', 'decimalMark', 'layout', 'period'].includes(option)
    ? (WORDS[choice] ?? choice)
    : choice;
}
