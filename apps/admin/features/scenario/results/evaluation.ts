import { graphql, type ResultOf, type VariablesOf } from '../../../lib/api/graphql.ts';
import { ParameterFields } from '../../../lib/api/messages.ts';
import type { Latest } from '../../../lib/api/use-latest.ts';
import type { EvaluateInput } from '../api/operations.ts';

export const Evaluate = graphql(
  `
    query Evaluate($input: EvaluateInput!) {
      evaluate(input: $input) {
        kind
        currency
        openingPrice
        rungs {
          fromStock
          toStock
          price
        }
        stepUpLines(count: 5) {
          price
          points {
            day
            stock
          }
        }
        feasibility {
          robust
          requiredMonitoringCost
          largestGain
          findings {
            message
            parameters {
              ...ParameterFields
            }
            stock
            fromDay
            toDay
          }
          notes {
            code
            message
            parameters {
              ...ParameterFields
            }
          }
        }
        projection {
          expectedRevenue
          expectedMargin
          expectedUnits
          sellOutProbability
          upperBound
          shareOfBound
          approximate
          low: revenueQuantile(probability: 0.1)
          high: revenueQuantile(probability: 0.9)
          path {
            day
            stock {
              mean
              low
              high
            }
            price {
              mean
              low
              high
            }
          }
        }
      }
    }
  `,
  [ParameterFields],
);

export type Policy = ResultOf<typeof Evaluate>['evaluate'];
export type Evaluation = Latest<ResultOf<typeof Evaluate>, VariablesOf<typeof Evaluate>>;

/** A policy with what it was solved from, which may be a moment behind the form. */
export interface Solved {
  policy: Policy;
  input: EvaluateInput;
  startsAt: string;
}

/** Costly extras wait for a pause in the editing, so that they never hold up the main result. */
export const AFTER_EDITING_MS = 400;
