import type { Series } from '../../components/chart/types.ts';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { CurveFields } from '../../lib/api/plan-fields.ts';

export const FitFields = graphql(
  `
    fragment FitFields on DemandFit {
      id
      currency
      createdAt
      periods
      elasticity
      elasticityLow
      elasticityHigh
      meanPrice
      lowestPrice
      highestPrice
      warnings
      heldOut {
        error
        errorIgnoringPrice
      }
      demand {
        arrivalsPerDay
        curve {
          ...CurveFields
        }
      }
      market {
        arrivalsPerDay
        curve {
          ...CurveFields
        }
        uncertainty {
          traffic
          willingnessToPay
        }
        returns {
          share
          days
        }
      }
      origin {
        source
        description
      }
      observations {
        price
        unitsPerWeek
      }
      band {
        price
        unitsPerWeek
        low
        high
      }
    }
  `,
  [CurveFields],
);

export type Fit = ResultOf<typeof FitFields>;

/** More dots than this slow a drag and add nothing to the picture. */
const MOST_DOTS = 500;

/** The sales history and the fit's band, to draw under a curve. */
export function fitSeries({ observations, band }: Fit): Series[] {
  const every = Math.ceil(observations.length / MOST_DOTS);
  const dots = observations
    .filter((_, index) => index % every === 0)
    .map(({ price, unitsPerWeek }) => ({ x: price, y: unitsPerWeek }));
  const range = band.map(({ price, unitsPerWeek, low, high }) => ({ x: price, y: unitsPerWeek, low, high }));
  const series: Series[] = [
    { name: 'Past sales', shape: 'dots', tone: 'neutral', points: dots },
    { name: 'Likely range of the fit', shape: 'band', tone: 'info', points: range },
  ];
  return series.filter(({ points }) => points.length > 0);
}
