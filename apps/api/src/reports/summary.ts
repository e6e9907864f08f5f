import type { TradingSeason } from '@rungs/db';
import type { GainEstimate, TradingFigures, TradingSummary } from './trading-types.ts';

type NumberKeys<Row> = { [Key in keyof Row]: Row[Key] extends number | null ? Key : never }[keyof Row];
export type SeasonSums = Record<NumberKeys<TradingSeason>, number | null>;

/** `soldBy` counts from the start, and `perWeek` is the rate that the stock left is measured by. */
export function figures(
  { units, revenue, margin }: Record<'units' | 'revenue' | 'margin', number | null>,
  { offered, soldBy, perWeek }: Record<'offered' | 'soldBy' | 'perWeek', number>,
): TradingFigures {
  return {
    units: units ?? 0,
    revenue: revenue ?? 0,
    margin,
    sellThrough: offered > 0 ? Math.min(1, soldBy / offered) : null,
    weeksOfCover: perWeek > 0 ? Math.max(0, offered - soldBy) / perWeek : null,
  };
}

export function gainEstimate(
  sums: Pick<SeasonSums, 'gain' | 'gainLow' | 'gainHigh'>,
  plans: number,
): GainEstimate | null {
  const { gain, gainLow, gainHigh } = sums;
  return gain === null ? null : { estimate: gain, low: gainLow ?? gain, high: gainHigh ?? gain, plans };
}

export function summaryOf(sums: SeasonSums, plansWithGain: number): TradingSummary {
  const of = (key: keyof SeasonSums): number => sums[key] ?? 0;
  const offered = of('units') + of('stock');
  const plan = { units: sums.plannedUnits, revenue: sums.plannedRevenue, margin: sums.plannedMargin };
  const atEnd = of('endUnits') + of('endStock');
  return {
    actual: figures(sums, { offered, soldBy: of('units'), perWeek: of('unitsPerWeek') }),
    planned: figures(plan, { offered, soldBy: of('plannedUnits'), perWeek: of('plannedUnitsPerWeek') }),
    expectedRevenue: of('endRevenue'),
    plannedRevenue: of('plannedEndRevenue'),
    expectedLeftovers: of('endStock'),
    expectedSellThrough: atEnd > 0 ? of('endUnits') / atEnd : null,
    gainOverList: gainEstimate(sums, plansWithGain),
  };
}
