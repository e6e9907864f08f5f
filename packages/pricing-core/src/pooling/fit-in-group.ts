import { countPrices, cutsOf } from '../fitting/cross-validation.ts';
import { fittedPeriods } from '../fitting/fit-demand.ts';
import { type Observation, toSample } from '../fitting/sample.ts';
import { forecastErrors, toBlocks } from '../fitting/season-error.ts';
import type { DemandFit, FitWarning, FitWarningCode, SalesHistory } from '../fitting/types.ts';
import { inelastic, shortHistory } from '../fitting/warnings.ts';
import { borrowedFit } from './borrowed-fit.ts';
import type { Evidence } from './evidence.ts';
import { believe, type Group, USUAL_ELASTICITY } from './group.ts';

/** A group as a sentence names it: "the collection Knitwear". */
export interface NamedGroup extends Group {
  name: string;
}

/** Fewer units than this leave the rate of sales in doubt by over 30%. */
const FEW_UNITS = 10;

const MISLEADING = {
  PRICE_FOLLOWS_ORDER_SIZE:
    'Larger orders paid less for each unit, so its own sales cannot show the effect of price.',
  SALES_RISE_WITH_PRICE: 'Its sales did not fall when its price rose, so something else probably moved both.',
};

export function uninformed({ informed, name }: NamedGroup): FitWarning[] {
  const message = `Prices in ${name} have moved too little to show their effect. Rungs leans on a usual figure: a 1% rise loses about ${USUAL_ELASTICITY}% of sales.`;
  return informed ? [] : [{ code: 'UNCERTAIN', message }];
}

/** Fits the rate of sales to a history, with an elasticity that is shrunk towards its group's. */
export function fitInGroup(
  history: SalesHistory,
  own: { evidence: Evidence; pooled: boolean },
  group: NamedGroup,
): DemandFit {
  const { meanPrice, highestPrice, units, dispersion, misleads, returns } = own.evidence;
  const periods = fittedPeriods(history);
  const { observations } = toSample(periods, meanPrice, false);
  const belief = believe(group, own);
  const exposure = ({ days, ratio }: Observation) => days * Math.exp(-belief.elasticity * (ratio - 1));
  const total = (some: readonly Observation[], of: (observation: Observation) => number) =>
    some.reduce((sum, observation) => sum + of(observation), 0);
  const rateOf = (some: readonly Observation[]) => total(some, (each) => each.units) / total(some, exposure);
  const blocks = cutsOf(observations).flatMap(({ known, heldOut }) => {
    const rate = rateOf(known);
    return rate > 0 ? toBlocks(known, heldOut, (observation) => rate * exposure(observation)) : [];
  });

  const faults: [FitWarningCode, string | false][] = [
    [
      'ONE_PRICE',
      countPrices(observations) === 1 && 'It has sold at one price only, so the effect of price is borrowed.',
    ],
    [misleads ?? 'UNCERTAIN', misleads !== null && MISLEADING[misleads]],
    ['INELASTIC', inelastic(belief)],
    [
      'SHORT_HISTORY',
      units < FEW_UNITS
        ? `It has sold fewer than ${FEW_UNITS} units, which says little.`
        : shortHistory({ periods: periods.length }),
    ],
  ];
  const level = {
    value: Math.log(rateOf(observations)),
    variance: dispersion / units,
    slope: total(observations, (each) => exposure(each) * (each.ratio - 1)) / total(observations, exposure),
  };
  return borrowedFit(belief, level, {
    meanPrice,
    lowestPrice: Math.min(...periods.map(({ price }) => price)),
    highestPrice,
    periods: periods.length,
    dispersion,
    ...forecastErrors([blocks], observations, dispersion),
    returns: returns ?? group.returns,
    basis: {
      source: 'SALES_AND_GROUP',
      description: `Its own sales, with the effect of price shared with ${group.name}.`,
    },
    warnings: [
      ...faults.flatMap(([code, message]) => (message ? [{ code, message }] : [])),
      ...uninformed(group),
    ],
  });
}
