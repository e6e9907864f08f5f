// Curves for a product that has not sold yet. Each passes through a rate of sales at the list price.
import { LEAST_SEASON_ERROR } from '../fitting/season-error.ts';
import type { DemandFit, FitBasis, FitWarning, ReturnRate } from '../fitting/types.ts';
import { createCurve } from '../market/curves/curves.ts';
import { clamp } from '../numerics/search.ts';
import { refuse } from '../validation/errors.ts';
import { borrowedFit } from './borrowed-fit.ts';
import { type NamedGroup, uninformed } from './fit-in-group.ts';
import { type Belief, believe } from './group.ts';

/** The least error in the rate of sales of a product that has never sold: eight in ten then sell 0.5 to 1.7 times their forecast. */
const NEW_PRODUCT_ERROR = 0.5;
/** A new product's elasticity is at least this unsure, as a share of it, however well that of its model is known. */
const NEW_ELASTICITY_DOUBT = 0.3;
const REACH = 2;

interface Assumption {
  listPrice: number;
  unitsPerDay: number;
  belief: Belief;
  /** How much products like it differ, where that is known. */
  spread?: number;
  returns: ReturnRate | null;
  basis: FitBasis;
  warnings: FitWarning[];
}

function assumedFit({
  listPrice,
  unitsPerDay,
  belief,
  spread = 0,
  warnings,
  ...rest
}: Assumption): DemandFit {
  const unsold: FitWarning = {
    code: 'SHORT_HISTORY',
    message:
      'Its forecast does not rest on sales of its own, so it is rough. Plan it again once it has sold for a few weeks.',
  };
  return borrowedFit(
    belief,
    { value: Math.log(unitsPerDay), variance: Math.max(spread, NEW_PRODUCT_ERROR) ** 2, slope: 0 },
    {
      meanPrice: listPrice,
      lowestPrice: listPrice,
      highestPrice: listPrice,
      periods: 0,
      dispersion: 1,
      seasonError: LEAST_SEASON_ERROR,
      warnings: [unsold, ...warnings],
      ...rest,
    },
  );
}

/** At its own list price it sells as the group's median member does at full price. Null if none of them has sold. */
export function fitLikeGroup(listPrice: number, group: NamedGroup): DemandFit | null {
  return (
    group.sales &&
    assumedFit({
      listPrice,
      ...group.sales,
      belief: believe(group),
      returns: group.returns,
      basis: {
        source: 'LIKE_GROUP',
        description: `Sells like a typical style in ${group.name}, at its own list price.`,
      },
      warnings: uninformed(group),
    })
  );
}

/** At its own list price it sells as `model` does at its own. Null if the model has no curve. */
export function fitLikeAnother(
  listPrice: number,
  model: { name: string; fit: DemandFit; listPrice: number | null },
): DemandFit | null {
  const { demand, lowestPrice, highestPrice, elasticity, returns, response, seasonError, warnings } =
    model.fit;
  if (!demand) return null;
  const price = clamp(model.listPrice ?? highestPrice, lowestPrice, highestPrice);
  const doubt = Math.max(
    Math.sqrt(Math.max(response.covariance[1][1], 0)) / elasticity,
    NEW_ELASTICITY_DOUBT,
  );
  const factor = 1 + REACH * doubt;
  return assumedFit({
    listPrice,
    unitsPerDay: demand.arrivalsPerDay * createCurve(demand.curve).share(price),
    belief: {
      elasticity,
      standardError: doubt * elasticity,
      low: elasticity / factor,
      high: elasticity * factor,
    },
    spread: seasonError,
    returns: returns ?? null,
    basis: { source: 'LIKE_ANOTHER', description: `Sells like ${model.name}, at its own list price.` },
    warnings: warnings
      .filter(({ code }) => code !== 'SHORT_HISTORY')
      .map(({ code, message }) => ({ code, message: `Of ${model.name}: ${message}` })),
  });
}

export function checkSellThrough(share: number): void {
  if (!(share > 0 && share <= 1))
    refuse(['sellThrough'], 'must be above 0 and at most 1, such as 0.8 for 80%');
}

/** Demand at the list price, net of returns, is `share` of the stock over the season. */
export function fitToSellThrough(
  listPrice: number,
  { share, stock, days }: { share: number; stock: number; days: number },
  group: NamedGroup,
): DemandFit {
  checkSellThrough(share);
  const description = `Assumed to sell ${Math.round(100 * share)}% of ${stock.toLocaleString('en-US')} units in ${Math.round(days)} days at its list price.`;
  return assumedFit({
    listPrice,
    unitsPerDay: (share * Math.max(stock, 1)) / days,
    belief: believe(group),
    returns: group.returns,
    basis: { source: 'SELL_THROUGH', description },
    warnings: uninformed(group),
  });
}
