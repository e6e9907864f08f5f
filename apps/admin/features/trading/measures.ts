import type { Format } from '../../lib/format/format.ts';

export type Measure = 'revenue' | 'margin' | 'sellThrough' | 'weeksOfCover' | 'units';

export interface MeasureOnScreen {
  key: Measure;
  label: string;
  write: (value: number | null | undefined) => string;
}

export function measures(format: Format, currency: string): MeasureOnScreen[] {
  const money = (amount: number | null | undefined): string => format.roughMoney(amount, currency);
  return [
    { key: 'revenue', label: 'Revenue', write: money },
    { key: 'margin', label: 'Margin', write: money },
    { key: 'units', label: 'Units', write: (units) => format.number(units) },
    { key: 'sellThrough', label: 'Sell-through', write: (share) => format.percent(share) },
    { key: 'weeksOfCover', label: 'Weeks of cover', write: (weeks) => format.number(weeks, 1) },
  ];
}
