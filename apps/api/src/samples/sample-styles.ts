import type { EvaluateInput } from '@rungs/pricing-core';

export interface SampleStyle {
  readonly code: string;
  readonly title: string;
  readonly type: string;
  readonly vendor: string;
  readonly collections: readonly string[];
  /** In whole dollars. */
  readonly listPrice: number;
  readonly unitCost: number;
  readonly stock: number;
  /** How many shoppers come, as a multiple of those that its plan expects. */
  readonly luck: number;
}

export const SEASON_DAYS = 84;
export const DAYS_GONE = 38;

/** Of each size, its share of the stock and of the shoppers. Too few were bought in M, as so often. */
export const SIZES = [
  { size: 'XS', bought: 0.15, wanted: 0.11 },
  { size: 'S', bought: 0.2, wanted: 0.22 },
  { size: 'M', bought: 0.25, wanted: 0.34 },
  { size: 'L', bought: 0.25, wanted: 0.23 },
  { size: 'XL', bought: 0.15, wanted: 0.1 },
] as const;

const KNITS = { type: 'Knitwear', vendor: 'Sample Mill', collections: ['Sample knitwear'] };
const JACKETS = { type: 'Jackets', vendor: 'Sample Works', collections: ['Sample workwear'] };
const TROUSERS = { ...JACKETS, type: 'Trousers' };

export const SAMPLE_COLLECTIONS = [...KNITS.collections, ...JACKETS.collections];

/** Invented, to show a season under way: some sell ahead of plan, some to it, and some behind. */
export const SAMPLE_STYLES: readonly SampleStyle[] = [
  {
    code: 'SAMPLE-W01',
    title: 'Merino crew neck',
    ...KNITS,
    listPrice: 119,
    unitCost: 42,
    stock: 240,
    luck: 1.7,
  },
  {
    code: 'SAMPLE-W02',
    title: 'Cable cardigan',
    ...KNITS,
    listPrice: 159,
    unitCost: 58,
    stock: 160,
    luck: 1,
  },
  {
    code: 'SAMPLE-W03',
    title: 'Ribbed roll neck',
    ...KNITS,
    listPrice: 99,
    unitCost: 34,
    stock: 200,
    luck: 1.15,
  },
  {
    code: 'SAMPLE-W04',
    title: 'Mohair vest',
    ...KNITS,
    listPrice: 129,
    unitCost: 51,
    stock: 120,
    luck: 0.45,
  },
  {
    code: 'SAMPLE-W05',
    title: 'Canvas chore jacket',
    ...JACKETS,
    listPrice: 179,
    unitCost: 66,
    stock: 140,
    luck: 1.5,
  },
  {
    code: 'SAMPLE-W06',
    title: 'Quilted liner',
    ...JACKETS,
    listPrice: 149,
    unitCost: 55,
    stock: 120,
    luck: 0.95,
  },
  {
    code: 'SAMPLE-W07',
    title: 'Corduroy trousers',
    ...TROUSERS,
    listPrice: 109,
    unitCost: 38,
    stock: 180,
    luck: 1.05,
  },
  {
    code: 'SAMPLE-W08',
    title: 'Painter trousers',
    ...TROUSERS,
    listPrice: 129,
    unitCost: 44,
    stock: 160,
    luck: 0.55,
  },
];

export const skuOf = ({ code }: SampleStyle, size: string): string => `${code}-${size}`;

/** A logit curve under which a third of shoppers would pay the list price, and 1% more loses about 2.4% of those. */
export function curveOf({ listPrice }: SampleStyle): { midpoint: number; spread: number } {
  return { midpoint: 0.8 * listPrice, spread: 0.28 * listPrice };
}

/** Enough that the list price would a little more than sell the stock. */
export function arrivalsPerDayOf({ stock }: SampleStyle): number {
  return Math.round((3.6 * stock) / SEASON_DAYS);
}

export function planFor(style: SampleStyle): Pick<EvaluateInput, 'market' | 'rules'> {
  const { stock, listPrice, unitCost } = style;
  return {
    market: {
      stock,
      days: SEASON_DAYS,
      arrivalsPerDay: arrivalsPerDayOf(style),
      curve: { logit: curveOf(style) },
      salvageValue: Math.round(unitCost / 2),
      uncertainty: { traffic: 0.25, willingnessToPay: 0 },
      sizes: SIZES.map(({ bought }) => ({ stock: Math.round(bought * stock), share: bought })),
    },
    rules: {
      priceEndings: ['9.00'],
      minPrice: (0.8 * listPrice).toFixed(2),
      maxPrice: (1.3 * listPrice).toFixed(2),
      maxRungs: 5,
    },
  };
}
