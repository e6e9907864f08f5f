import { graphql, type ResultOf } from '../../../lib/api/graphql.ts';
import { MarketFields, PolicyFields, RulesFields } from '../../../lib/api/plan-fields.ts';
import { UserErrorFields } from '../../../lib/api/use-action.ts';
import { FitFields } from '../../fit/fit.ts';
import { ScenarioStanding } from '../../products/scenario-status.tsx';
import { StyleTotals } from '../../products/whole-style.ts';

const PlannedProduct = graphql(
  `
    fragment PlannedProduct on Product {
      sku
      title
      currency
      stock
      listPrice
      unitCost
      sample
      ...StyleTotals
      style {
        code
        sizes {
          share
          product {
            sku
            size
            stock
          }
        }
      }
      startingRules {
        ...RulesFields
      }
      latestFit {
        ...FitFields
      }
      liveLadder {
        id
        version
        scenario {
          id
        }
      }
      scenarios(first: 20) {
        nodes {
          id
          policy {
            calendar {
              fromDay
              price
              ifSoldBelow
            }
          }
        }
      }
    }
  `,
  [RulesFields, StyleTotals, FitFields],
);

const StoredScenario = graphql(
  `
    fragment StoredScenario on Scenario {
      id
      name
      revision
      startsAt
      market {
        ...MarketFields
      }
      policy {
        ...PolicyFields
      }
      rules {
        ...RulesFields
      }
      fit {
        ...FitFields
      }
      curveOrigin {
        estimates {
          price
          unitsPerWeek
        }
      }
      latestLadder {
        id
        publication {
          state
        }
      }
      ...ScenarioStanding
    }
  `,
  [MarketFields, PolicyFields, RulesFields, FitFields, ScenarioStanding],
);

export const ScenarioQuery = graphql(
  `
    query Scenario($id: ID!) {
      scenario(id: $id) {
        ...StoredScenario
        product {
          ...PlannedProduct
        }
      }
    }
  `,
  [StoredScenario, PlannedProduct],
);

export const NewScenarioQuery = graphql(
  `
    query NewScenario($sku: String!) {
      product(sku: $sku) {
        ...PlannedProduct
      }
    }
  `,
  [PlannedProduct],
);

export const CreateScenario = graphql(
  `
    mutation CreateScenario($input: ScenarioCreateInput!) {
      scenarioCreate(input: $input) {
        scenario {
          id
          revision
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export const UpdateScenario = graphql(
  `
    mutation UpdateScenario($input: ScenarioUpdateInput!) {
      scenarioUpdate(input: $input) {
        scenario {
          id
          revision
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export type Product = ResultOf<typeof PlannedProduct>;
export type Scenario = ResultOf<typeof StoredScenario>;
export type EvaluateInput = ReturnType<typeof graphql.scalar<'EvaluateInput'>>;
export type PolicyInput = ReturnType<typeof graphql.scalar<'PolicyInput'>>;
