import { graphql } from './graphql.ts';

export const CurveFields = graphql(`
  fragment CurveFields on DemandCurve {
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
    points {
      price
      share
    }
  }
`);

export const MarketFields = graphql(
  `
    fragment MarketFields on Market {
      stock
      days
      arrivalsPerDay
      arrivalPattern
      monitoringCost
      salvageValue
      uncertainty {
        traffic
        willingnessToPay
      }
      returns {
        share
        days
      }
      sizes {
        stock
        share
      }
      curve {
        ...CurveFields
      }
    }
  `,
  [CurveFields],
);

export const PolicyFields = graphql(`
  fragment PolicyFields on PolicyChoice {
    kind
    discountRate
    drift
    rungs {
      fromStock
      price
    }
    calendar {
      fromDay
      price
      ifSoldBelow
    }
  }
`);

export const RulesFields = graphql(`
  fragment RulesFields on Rules {
    minPrice
    maxPrice
    minMarginPercent
    priceEndings
    allowedPrices
    maxRungs
    maxStepPercent
  }
`);
