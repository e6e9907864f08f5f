import { Group, Text } from '@mantine/core';
import { Status } from '../../components/feedback/status.tsx';
import { TextLink } from '../../components/link.tsx';
import type { Column } from '../../components/table/data-table.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import type { Format } from '../../lib/format/format.ts';
import { paths } from '../../lib/paths.ts';
import { STATUS_WORDS } from '../life-cycle/status-dialog.tsx';
import { ScenarioStanding, ScenarioStatus, standingLadder } from './scenario-status.tsx';
import { asWholeStyle, sharedStyle, StyleTotals } from './whole-style.ts';

export const ProductRow = graphql(
  `
    fragment ProductRow on Product {
      sku
      title
      currency
      stock
      sample
      status
      size
      seasonRevenue
      paceIndex
      ...StyleTotals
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
  [ScenarioStanding, StyleTotals],
);

/** With `sizeCount`, the row stands for a whole style. */
export type Row = ResultOf<typeof ProductRow> & { sizeCount?: number };

export function asStyle(row: Row): Row {
  return { ...asWholeStyle(row), sizeCount: sharedStyle(row)?.productCount };
}

function identity(row: Row, format: Format): string {
  const [{ sku, size, sizeCount }, style] = [row, sharedStyle(row)];
  if (style && sizeCount) return `${style.code} · ${format.count(sizeCount, 'size')}`;
  return [sku, size, style && `style ${style.code}`].filter(Boolean).join(' · ');
}

export function productColumns(format: Format): Column<Row>[] {
  return [
    {
      header: 'Product',
      sortKey: 'title',
      cell: (row) => (
        <div style={{ overflowWrap: 'anywhere', minWidth: 'min(170px, 30vw)' }}>
          <Group gap="0 8px">
            <TextLink href={paths.product(row.sku)} fw={600} c="var(--mantine-color-text)">
              {row.title}
            </TextLink>
            {row.sample && <Status>Sample</Status>}
            {row.status !== 'ON_SALE' && <Status tone="warn">{STATUS_WORDS[row.status].name}</Status>}
          </Group>
          <Text size="xs" c="dimmed">
            {identity(row, format)}
          </Text>
          {row.currentScenario && (
            <Group hiddenFrom="sm" mt={4}>
              <ScenarioStatus scenario={row.currentScenario} />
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
      sortKey: 'price',
      numeric: true,
      cell: ({ postedPrice, currency }) => format.money(postedPrice.amount, currency),
    },
    {
      header: 'Revenue so far',
      sortKey: 'revenue',
      numeric: true,
      hideOnPhone: true,
      cell: ({ seasonRevenue, currency }) => format.roughMoney(seasonRevenue, currency),
    },
    {
      header: 'Pace',
      sortKey: 'pace',
      numeric: true,
      hideOnPhone: true,
      cell: ({ paceIndex }) =>
        paceIndex === null ? format.number(null) : `${format.percent(paceIndex)} of plan`,
    },
    {
      header: 'Planned revenue',
      numeric: true,
      hideOnPhone: true,
      cell: ({ currentScenario, currency }) =>
        format.roughMoney(currentScenario && standingLadder(currentScenario)?.expectedRevenue, currency),
    },
  ];
}
