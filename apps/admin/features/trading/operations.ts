import { graphql, type ResultOf } from '../../lib/api/graphql.ts';

const FigureFields = graphql(`
  fragment FigureFields on TradingFigures {
    units
    revenue
    margin
    sellThrough
    weeksOfCover
  }
`);

const Seller = graphql(
  `
    fragment Seller on TradingLine {
      sku
      style
      title
      nextStep
      summary {
        actual {
          ...FigureFields
        }
        planned {
          revenue
        }
      }
    }
  `,
  [FigureFields],
);

export const TradingQuery = graphql(
  `
    query Trading($filter: ProductFilter, $currency: String, $closed: Boolean!) {
      trading(filter: $filter, currency: $currency, closed: $closed) {
        current
        report {
          currency
          currencies
          seasons
          withoutCost
          summary {
            actual {
              ...FigureFields
            }
            planned {
              ...FigureFields
            }
            expectedRevenue
            plannedRevenue
            expectedLeftovers
            expectedSellThrough
            gainOverList {
              estimate
              low
              high
              plans
            }
          }
          weeks {
            startsOn
            actual {
              ...FigureFields
            }
            planned {
              ...FigureFields
            }
          }
          bestSellers {
            ...Seller
          }
          slowSellers {
            ...Seller
          }
        }
      }
    }
  `,
  [FigureFields, Seller],
);

export type Report = NonNullable<ResultOf<typeof TradingQuery>['trading']['report']>;
export type Seller = ResultOf<typeof Seller>;
