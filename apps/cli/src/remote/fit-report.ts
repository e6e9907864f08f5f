import { toWords } from '../options.ts';
import { bullets, count, formatNumber, percent, table } from '../output/print.ts';
import { graphql, type ResultOf } from './graphql.ts';

export const FIT = graphql(`
  fragment Fit on DemandFit {
    id
    family
    elasticity
    elasticityLow
    elasticityHigh
    currency
    meanPrice
    lowestPrice
    highestPrice
    periods
    warnings
    origin {
      source
      description
    }
    market {
      uncertainty {
        traffic
        willingnessToPay
      }
      returns {
        share
        days
      }
    }
    heldOut {
      periods
      error
      errorIgnoringPrice
    }
    demand {
      arrivalsPerDay
      curve {
        exponential {
          mean
        }
        uniform {
          min
          max
        }
        logit {
          midpoint
          spread
        }
        lognormal {
          median
          sigma
        }
        weibull {
          shape
          scale
        }
        constantElasticity {
          elasticity
          minPrice
        }
      }
    }
  }
`);

const short = (value: number): string => formatNumber(value, 2);

export function describeFit(fit: ResultOf<typeof FIT>): string[] {
  const { heldOut, market } = fit;
  const rows = [
    ['Source', fit.origin.description],
    ['Curve', toWords(fit.family)],
    [
      'Elasticity',
      `${short(fit.elasticity)} (95% interval ${short(fit.elasticityLow)} to ${short(fit.elasticityHigh)})`,
    ],
    [
      'History',
      `${count(fit.periods, 'period')}, at ${short(fit.lowestPrice)} to ${short(fit.highestPrice)} ${fit.currency}`,
    ],
    [
      'Held-out error',
      heldOut
        ? `${percent(heldOut.error)} (ignoring price: ${percent(heldOut.errorIgnoringPrice)})`
        : 'too little history to tell',
    ],
    ...(market
      ? [
          [
            'Doubt',
            `${percent(market.uncertainty.traffic)} in traffic, ${percent(market.uncertainty.willingnessToPay)} in what shoppers would pay`,
          ],
        ]
      : []),
    ...(market?.returns
      ? [['Returns', `${percent(market.returns.share)}, after about ${count(market.returns.days, 'day')}`]]
      : []),
  ];
  return [table([], rows), bullets(fit.warnings)];
}
