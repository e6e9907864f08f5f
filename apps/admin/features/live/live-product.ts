import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { StyleTotals } from '../products/whole-style.ts';
import { PendingPublication } from './approval.tsx';

export const LiveQuery = graphql(
  `
    query LiveSeason($sku: String!) {
      product(sku: $sku) {
        sku
        title
        currency
        stock
        heldStock
        status
        size
        ...StyleTotals
        listPrice
        postedPrice {
          amount
          soldOut
          lowestIn30Days
          history(first: 250) {
            totalCount
            nodes {
              sequence
              at
              amount
              currency
              cause
            }
          }
        }
        currentScenario {
          id
          name
          outdated
        }
        liveLadder {
          id
          version
          kind
          robust
          createdAt
        }
        pending: publications(state: PENDING, first: 1) {
          nodes {
            ...PendingPublication
          }
        }
        season {
          phase
          day
          pace
          startsAt
          endsAt
          unitsSold
          revenue
          closeNeedsReason
          promisedUntil
          nextStockStep {
            afterUnits
            price
          }
          nextTimeStep {
            at
            price
          }
          progress {
            day
            unitsSold
            revenue
            projectedUnits {
              mean
              low
              high
            }
            projectedRevenue {
              mean
              low
              high
            }
          }
        }
      }
    }
  `,
  [StyleTotals, PendingPublication],
);

export type LiveProduct = NonNullable<ResultOf<typeof LiveQuery>['product']>;
export type Season = NonNullable<LiveProduct['season']>;
