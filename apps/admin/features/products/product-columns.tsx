import { Group, Text } from '@mantine/core';
import { Status } from '../../components/feedback/status.tsx';
import { TextLink } from '../../components/link.tsx';
import type { Column } from '../../components/table/data-table.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import type { Format } from '../../lib/format/format.ts';
import { paths } from '../../lib/paths.ts';
import { ScenarioStanding, ScenarioStatus } from './scenario-status.tsx';

export const ProductRow = graphql(
  `
    fragment ProductRow on Product {
      sku
      title
      currency
      stock
      sample
      postedPrice {
        amount
      }
      currentScenario {
        id
        name
        ...ScenarioStanding
      }
    }
  `,
  [ScenarioStanding],
);

export function productColumns(format: Format): Column<ResultOf<typeof ProductRow>>[] {
  return [
    {
      header: 'Product',
      sortKey: 'title',
      cell: ({ sku, title, sample, currentScenario }) => (
        <div style={{ overflowWrap: 'anywhere' }}>
          <Group gap="0 8px">
            <TextLink href={paths.product(sku)} fw={600} c="var(--mantine-color-text)">
              {title}
            </TextLink>
            {sample && <Status>Sample</Status>}
          </Group>
          <Text size="xs" c="dimmed">
            {sku}
          </Text>
          {currentScenario && (
            <Group hiddenFrom="sm" mt={4}>
              <ScenarioStatus scenario={currentScenario} />
            </Group>
          )}
        </div>
      ),
    },
    {
      header: 'Scenario',
      hideOnPhone: true,
      cell: ({ currentScenario: scenario }) =>
        scenario ? (
          <TextLink href={paths.scenario(scenario.id)} style={{ overflowWrap: 'anywhere' }}>
            {scenario.name}
          </TextLink>
        ) : (
          <Text c="dimmed">None yet</Text>
        ),
    },
    {
      header: 'Status',
      hideOnPhone: true,
      cell: ({ currentScenario }) => currentScenario && <ScenarioStatus scenario={currentScenario} />,
    },
    {
      header: 'Stock',
      sortKey: 'stock',
      numeric: true,
      cell: ({ stock }) => (stock === 0 ? 'Sold out' : format.number(stock)),
    },
    {
      header: 'Posted price',
      numeric: true,
      cell: ({ postedPrice, currency }) => format.money(postedPrice.amount, currency),
    },
    {
      header: 'Projected revenue',
      numeric: true,
      hideOnPhone: true,
      cell: ({ currentScenario, currency }) =>
        format.roughMoney(currentScenario?.latestLadder?.expectedRevenue, currency),
    },
  ];
}
