import { graphql, type ResultOf, type VariablesOf } from '../../../lib/api/graphql.ts';
import { ParameterFields } from '../../../lib/api/messages.ts';
import { type Latest, useLatest } from '../../../lib/api/use-latest.ts';
import type { EvaluateInput } from '../api/operations.ts';

export const Evaluate = graphql(
  `
    query Evaluate($input: EvaluateInput!, $rough: Boolean! = false) {
      evaluate(input: $input, rough: $rough) {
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

/** Doubt, returns and sizes take longer to solve, so a rough answer follows the editing and the full one a pause. */
export function useEvaluation(input: EvaluateInput | null): Evaluation {
  const slow = Boolean(input?.market.uncertainty ?? input?.market.returns ?? input?.market.sizes);
  const full = useLatest(Evaluate, input && { input }, slow ? AFTER_EDITING_MS : 0);
  const waiting = slow && full.pending;
  const rough = useLatest(Evaluate, input && waiting ? { input, rough: true } : null);
  const asked = ({ answer }: Evaluation): string => JSON.stringify(answer?.variables.input);
  return waiting && rough.answer && asked(rough) !== asked(full) ? { ...full, answer: rough.answer } : full;
}
