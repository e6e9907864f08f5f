import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { MarketFields, PolicyFields, RulesFields } from '../../lib/api/plan-fields.ts';
import type { Format } from '../../lib/format/format.ts';
import { POLICY_NAMES } from '../../lib/words.ts';

export const Version = graphql(
  `
    fragment Version on Ladder {
      id
      version
      kind
      robust
      live
      publication {
        state
      }
      currency
      startsAt
      createdAt
      createdBy
      expectedRevenue
      policy {
        openingPrice
      }
      inputs {
        unitCost
        start {
          day
          stock
        }
        market {
          ...MarketFields
        }
        policy {
          ...PolicyFields
        }
        rules {
          ...RulesFields
        }
      }
    }
  `,
  [MarketFields, PolicyFields, RulesFields],
);

export type Version = ResultOf<typeof Version>;

/** What changed from one version to the next, a phrase each. */
export function differences(format: Format, before: Version, after: Version): string[] {
  const money = (amount: string | number | null): string => format.money(amount, after.currency);
  const shown: Record<string, (version: Version) => string> = {
    Method: ({ kind }) => POLICY_NAMES[kind],
    Stock: ({ inputs }) => format.number(inputs.start?.stock ?? inputs.market.stock),
    Start: ({ startsAt }) => format.dateTime(startsAt),
    Days: ({ inputs }) => format.number(inputs.market.days, 1),
    'Shoppers a day': ({ inputs }) => format.number(inputs.market.arrivalsPerDay, 1),
    'Cost of waiting': ({ inputs }) => money(inputs.market.monitoringCost),
    'Leftover value': ({ inputs }) => money(inputs.market.salvageValue),
    Returns: ({ inputs }) => format.percent(inputs.market.returns?.share ?? 0),
    'Unit cost': ({ inputs }) => money(inputs.unitCost),
  };
  const named: Record<string, (version: Version) => unknown> = {
    'Demand curve': ({ inputs }) => inputs.market.curve,
    'Traffic pattern': ({ inputs }) => inputs.market.arrivalPattern,
    'Doubt about demand': ({ inputs }) => inputs.market.uncertainty,
    'Time until a return is back': ({ inputs }) => inputs.market.returns?.days,
    Sizes: ({ inputs }) => inputs.market.sizes,
    Rules: ({ inputs }) => inputs.rules,
    'Settings of the method': ({ inputs }) => ({ ...inputs.policy, kind: null }),
  };
  return [
    ...(after.inputs.start
      ? [`Solved from day ${format.number(Math.floor(after.inputs.start.day) + 1)} of the season`]
      : []),
    ...Object.entries(shown)
      .filter(([, read]) => read(before) !== read(after))
      .map(([name, read]) => `${name}: ${read(before)} → ${read(after)}`),
    ...Object.entries(named)
      .filter(([, read]) => JSON.stringify(read(before)) !== JSON.stringify(read(after)))
      .map(([name]) => `${name} changed`),
  ];
}
