import { List } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { inPlainWords, ParameterFields } from '../../lib/api/messages.ts';
import type { Format } from '../../lib/format/format.ts';
import { useFormat } from '../../lib/session.ts';

export const PublishFacts = graphql(
  `
    fragment PublishFacts on Ladder {
      id
      currency
      startsAt
      forecastWarnings {
        message
        parameters {
          ...ParameterFields
        }
      }
      inputs {
        market {
          stock
        }
        start {
          stock
        }
      }
      policy {
        feasibility {
          notes {
            code
            message
            parameters {
              ...ParameterFields
            }
          }
        }
      }
      scenario {
        outdated
        curveOrigin {
          source
          description
        }
        product {
          sku
          size
          stock
          style {
            products {
              sku
              size
              stock
            }
          }
        }
      }
    }
  `,
  [ParameterFields],
);

export type Facts = ResultOf<typeof PublishFacts>;
export type StockedProduct = Omit<Facts['scenario']['product'], 'style'>;

/** Every product that the ladder would price. */
export const productsOf = ({ scenario: { product } }: Facts): StockedProduct[] =>
  product.style?.products ?? [product];

function stockWarnings(format: Format, ladder: Facts): string[] {
  const products = productsOf(ladder);
  const uncounted = products.filter(({ stock }) => stock === null).map(({ sku }) => sku);
  if (uncounted.length > 0)
    return [`Nobody has counted ${uncounted.join(', ')}, and nothing sells without a count.`];
  const onHand = products.reduce((sum, { stock }) => sum + (stock ?? 0), 0);
  const planned = ladder.inputs.start?.stock ?? ladder.inputs.market.stock;
  if (onHand === planned) return [];
  return [
    `It was worked out for ${format.count(planned, 'unit')}, but the stock on hand is ${format.number(onHand)}.`,
  ];
}

function originWarnings({ curveOrigin }: Facts['scenario']): string[] {
  if (curveOrigin?.source === 'OWN_SALES' || curveOrigin?.source === 'SALES_AND_GROUP') return [];
  return [
    `Demand does not come from this product’s own sales. ${curveOrigin?.description ?? 'It was typed or drawn.'}`,
  ];
}

/** All that the workbench warned of, again, for whoever decides without having seen it. */
export function PublishWarnings({ ladder }: { ladder: Facts }): ReactNode {
  const format = useFormat();
  const { scenario, currency, startsAt } = ladder;
  const notes = ladder.policy.feasibility.notes.filter(({ code }) => code !== 'IRREGULAR_CURVE');
  const warnings = [
    ...stockWarnings(format, ladder),
    ...(scenario.outdated ? ['The scenario has changed since this version was worked out.'] : []),
    ...originWarnings(scenario),
    ...[...ladder.forecastWarnings, ...notes].map((each) =>
      inPlainWords(each, { format, currency, startsAt }),
    ),
  ];
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warn" title="Check before publishing">
      <List size="sm" spacing={2} pr="md">
        {warnings.map((warning) => (
          <List.Item key={warning}>{warning}</List.Item>
        ))}
      </List>
    </Notice>
  );
}
