import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { ParameterFields } from '../../lib/api/messages.ts';
import { PendingPublication } from '../live/approval.tsx';

const ScenarioRow = graphql(`
  fragment ScenarioRow on Scenario {
    id
    name
    product {
      sku
      title
    }
  }
`);

export const OverviewQuery = graphql(
  `
    query Overview {
      products(first: 0) {
        totalCount
      }
      approvals: publications(state: PENDING, first: 10) {
        totalCount
        nodes {
          ...PendingPublication
        }
      }
      rewardsWaiting: scenarios(filter: { rewardsWaiting: true }, first: 5) {
        totalCount
        nodes {
          ...ScenarioRow
          latestLadder {
            ...GainFromWaiting
          }
          product {
            liveLadder {
              ...GainFromWaiting
              scenario {
                id
              }
            }
          }
        }
      }
      outdated: scenarios(filter: { outdated: true }, first: 5) {
        totalCount
        nodes {
          ...ScenarioRow
        }
      }
      failedJobs: jobs(state: FAILED, first: 5) {
        nodes {
          ...JobRow
        }
      }
      recentJobs: jobs(state: SUCCEEDED, first: 20) {
        nodes {
          ...JobRow
        }
      }
    }

    fragment GainFromWaiting on Ladder {
      live
      robust
      currency
      policy {
        feasibility {
          largestGain
        }
      }
    }

    fragment JobRow on Job {
      id
      kind
      total
      failed
      error
      errorParameters {
        ...ParameterFields
      }
      createdAt
    }
  `,
  [ParameterFields, PendingPublication, ScenarioRow],
);

export type Overview = ResultOf<typeof OverviewQuery>;
