import {
  type Demand,
  demandFromEstimates,
  type EstimatesInput,
  FORMULA_NAMES,
  parseEvaluateInput,
} from '@rungs/pricing-core/internal';
import { toDecimalText } from '../../../lib/format/decimal-text.ts';
import { checked } from './checked.ts';
import type { DemandDraft, SalesPoint } from './draft.ts';
import { numberOf, textOf } from './numbers.ts';

type Sales = EstimatesInput['estimates'];

export function salesOf(points: readonly SalesPoint[]): Sales {
  return points.map(({ price, units }) => ({ price: numberOf(price), unitsPerWeek: numberOf(units) }));
}

export function estimatesDraftOf(estimates: Sales): DemandDraft {
  const points = estimates.map(({ price, unitsPerWeek }) => ({
    price: textOf(price),
    units: textOf(unitsPerWeek),
  }));
  return { source: 'estimates', points };
}

/** The traffic and curve that a draft stands for. Throws an InputError for estimates that give none. */
export function resolveDemand(demand: DemandDraft): Demand {
  if (demand.source === 'formula') {
    const parameters = Object.entries(demand.parameters).map(
      ([name, text]) => [name, numberOf(text)] as const,
    );
    return {
      arrivalsPerDay: numberOf(demand.arrivalsPerDay),
      curve: { [demand.family]: Object.fromEntries(parameters) },
    };
  }
  const points = salesOf(demand.points);
  if (demand.source === 'estimates') {
    const { arrivalsPerDay, curve } = demandFromEstimates({ estimates: points });
    return { arrivalsPerDay, curve };
  }
  // Only traffic times share matters, so traffic grows to hold the highest point.
  const arrivalsPerDay = Math.max(
    demand.arrivalsPerDay,
    ...points.map(({ unitsPerWeek }) => unitsPerWeek / 7 || 0),
  );
  const shareOf = (units: number): number => Math.min(1, units / (7 * arrivalsPerDay));
  return {
    arrivalsPerDay,
    curve: { points: points.map(({ price, unitsPerWeek }) => ({ price, share: shareOf(unitsPerWeek) })) },
  };
}

/** Null while the draft's curve has a mistake in it, whatever the state of the other fields. */
export function validDemand(draft: DemandDraft): Demand | null {
  return checked(() => {
    const demand = resolveDemand(draft);
    parseEvaluateInput({ market: { ...demand, stock: 1, days: 1 }, rules: { maxPrice: '1' } });
    return demand;
  }).value;
}

export function demandDraftOf({ arrivalsPerDay, curve }: Demand): DemandDraft {
  const { points } = curve;
  if (points) {
    const sales = points
      .toSorted((a, b) => a.price - b.price)
      .map(({ price, share }) => ({
        price: textOf(price),
        units: toDecimalText(7 * arrivalsPerDay * share, 12),
      }));
    return { source: 'points', points: sales, arrivalsPerDay };
  }
  const family = FORMULA_NAMES.find((name) => curve[name]) ?? 'exponential';
  const parameters = Object.entries<number>({ ...curve[family] }).map(
    ([name, value]) => [name, textOf(value)] as const,
  );
  return {
    source: 'formula',
    family,
    parameters: Object.fromEntries(parameters),
    arrivalsPerDay: textOf(arrivalsPerDay),
  };
}

/** Whether a draft has exactly this demand, as it must to count as a fit's. */
export function hasDemand(draft: DemandDraft, demand: Demand | null | undefined): boolean {
  return demand != null && JSON.stringify(draft) === JSON.stringify(demandDraftOf(demand));
}
