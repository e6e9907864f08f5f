import type { DateOrder } from '@rungs/tabular';
import type { CatalogField, SalesField } from './fields.ts';

export type DecimalMarkName = 'POINT' | 'COMMA';
export type SalesLayout = 'PERIOD_TOTALS' | 'ORDER_LINES';
export type SalesPeriod = 'DAY' | 'WEEK' | 'MONTH';

/** Headings chosen by the user, by field. An empty heading says that the file has no such column. */
export type ChosenColumns<Field extends string> = Partial<Record<Field, string | string[] | null>>;

/** The inputs of both imports that say how to read a file. */
export interface ReadingOptions {
  currency?: string | null;
  columns?: ChosenColumns<CatalogField | SalesField> | null;
  decimalMark?: DecimalMarkName | null;
  encoding?: string | null;
  sheet?: string | null;
  dateOrder?: DateOrder | null;
  layout?: SalesLayout | null;
  period?: SalesPeriod | null;
  missingPeriods?: 'NO_SALES' | 'UNKNOWN' | null;
  sku?: string | null;
  location?: string | null;
  savedAnswers?: 'WHEN_ASKED' | 'ALWAYS' | 'FORGET' | null;
}
