import { Prisma, type Product, type Scenario } from '@rungs/db';
import {
  type Demand,
  type DemandFit,
  demandFromEstimates,
  type EstimatesInput,
  type FitBasis,
  InputError,
  type ParsedInput,
  restsOnFit,
  withPriceCap,
} from '@rungs/pricing-core/internal';
import { optionalAmount } from '../../catalog/amounts.ts';
import { fingerprint, toJson } from '../../server/database/json.ts';
import type { Transaction } from '../../server/runtime/context.ts';
import { type PlanInput, solverInput } from './plan.ts';

export type CurveSource = FitBasis['source'] | 'OWN_SALES' | 'ESTIMATES';
export type Estimates = EstimatesInput['estimates'];

export interface OriginColumns {
  readonly curveSource: CurveSource | null;
  readonly weakFit: boolean;
  readonly estimates: Prisma.InputJsonValue | typeof Prisma.DbNull;
}

export const sourceOf = ({ basis }: DemandFit): CurveSource => basis?.source ?? 'OWN_SALES';

export const estimatesOf = ({ estimates }: Pick<Scenario, 'estimates'>): Estimates | null =>
  estimates as Estimates | null;

/** Fits that differ only in traffic can share a curve; this many of the newest are looked at. */
const MOST_FITS_TRIED = 20;

/** A market rests on a fit for as long as it keeps that fit's traffic and curve, however it came by them. */
export async function fitUnder(
  db: Transaction,
  product: Prisma.ProductWhereInput,
  market: Demand,
): Promise<{ id: string; fit: DemandFit } | null> {
  const curve = Object.fromEntries(
    Object.entries(market.curve).filter(([, parameters]) => parameters != null),
  );
  const rows = await db.demandFit.findMany({
    where: { product, fit: { path: ['demand', 'curve'], equals: toJson(curve) } },
    select: { id: true, fit: true },
    orderBy: { id: 'desc' },
    take: MOST_FITS_TRIED,
  });
  const fits = rows.map(({ id, fit }) => ({ id, fit: fit as unknown as DemandFit }));
  return fits.find(({ fit }) => restsOnFit(market, fit)) ?? null;
}

/** What pricing-core solves for a plan that rests on a fit. */
export function cappedInput(plan: PlanInput, product: Product, fit: DemandFit): ParsedInput {
  const { currency } = product;
  const unitCost = optionalAmount(product.unitCost, currency);
  return solverInput(withPriceCap({ ...plan, currency, unitCost }, fit), product);
}

function givesDemand(estimates: Estimates, market: Demand): boolean {
  try {
    const { arrivalsPerDay, curve } = demandFromEstimates({ estimates });
    return arrivalsPerDay === market.arrivalsPerDay && fingerprint(curve) === fingerprint(market.curve);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Checks a plan and finds where its curve came from. One that rests on a fit gets the fit's cap on prices. */
export async function tracePlan(
  db: Transaction,
  product: Product,
  plan: PlanInput & { readonly estimates?: Estimates | null },
): Promise<{ input: ParsedInput; origin: OriginColumns }> {
  const { fit } = (await fitUnder(db, { id: product.id }, plan.market as PlanInput['market'] & Demand)) ?? {};
  if (fit) {
    const origin = { curveSource: sourceOf(fit), weakFit: fit.warnings.length > 0, estimates: Prisma.DbNull };
    return { input: cappedInput(plan, product, fit), origin };
  }
  const input = solverInput(plan, product);
  const typed = plan.estimates?.map(({ price, unitsPerWeek }) => ({ price, unitsPerWeek }));
  return typed && givesDemand(typed, input.market)
    ? { input, origin: { curveSource: 'ESTIMATES', weakFit: false, estimates: typed } }
    : { input, origin: { curveSource: null, weakFit: false, estimates: Prisma.DbNull } };
}
