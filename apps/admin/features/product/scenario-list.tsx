import { Group, Switch, Text } from '@mantine/core';
import { IconStairsUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { Empty } from '../../components/feedback/empty.tsx';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { Section } from '../../components/layout/section.tsx';
import { TextLink } from '../../components/link.tsx';
import { type Column, DataTable } from '../../components/table/data-table.tsx';
import { Pager } from '../../components/table/pager.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { paths } from '../../lib/paths.ts';
import { useFormat } from '../../lib/session.ts';
import { setUrlParams, useUrlParam } from '../../lib/url-state.ts';
import { POLICY_NAMES } from '../../lib/words.ts';
import { ScenarioStanding, ScenarioStatus, standingLadder } from '../products/scenario-status.tsx';
import { ScenarioMenu } from './scenario-menu.tsx';

const ProductScenarios = graphql(
  `
    query ProductScenarios($sku: String!, $archived: Boolean!, $after: String) {
      scenarios(first: 20, after: $after, filter: { skus: [$sku], archived: $archived }) {
        nodes {
          id
          name
          startsAt
          endsAt
          policy {
            kind
          }
          ...ScenarioStanding
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [ScenarioStanding],
);

type Scenario = ResultOf<typeof ProductScenarios>['scenarios']['nodes'][number];

export function ScenarioList({ sku, currency }: { sku: string; currency: string }): ReactNode {
  const format = useFormat();
  const archived = useUrlParam('archived') !== null;
  const [result] = useQuery({
    query: ProductScenarios,
    variables: { sku, archived, after: useUrlParam('after') },
  });
  const columns: Column<Scenario>[] = [
    {
      header: 'Scenario',
      cell: (scenario) => (
        <>
          <TextLink href={paths.scenario(scenario.id)} fw={600} style={{ overflowWrap: 'anywhere' }}>
            {scenario.name}
          </TextLink>
          <Text size="xs" c="dimmed">
            {POLICY_NAMES[standingLadder(scenario)?.kind ?? scenario.policy.kind]}
            {scenario.latestLadder && `, version ${standingLadder(scenario)?.version}`}
          </Text>
          <Group hiddenFrom="sm" mt={4}>
            <ScenarioStatus scenario={scenario} amongOthers />
          </Group>
        </>
      ),
    },
    {
      header: 'Season',
      hideOnPhone: true,
      cell: ({ startsAt, endsAt }) => `${format.date(startsAt)} – ${format.date(endsAt)}`,
    },
    {
      header: 'Status',
      hideOnPhone: true,
      cell: (scenario) => <ScenarioStatus scenario={scenario} amongOthers />,
    },
    {
      header: 'Projected revenue',
      numeric: true,
      cell: (scenario) => format.roughMoney(standingLadder(scenario)?.expectedRevenue, currency),
    },
    { header: 'Actions', actions: true, cell: (scenario) => <ScenarioMenu scenario={scenario} /> },
  ];
  const empty = (
    <Empty icon={IconStairsUp} title={archived ? 'Nothing is archived' : 'No scenarios yet'}>
      {!archived &&
        'A scenario is one plan for this product: a season, a demand curve and your rules. Rungs works out its price ladder.'}
    </Empty>
  );
  const toggle = (
    <Switch
      label="Archived"
      size="xs"
      withThumbIndicator={false}
      mt={3}
      checked={archived}
      onChange={() => setUrlParams({ archived: archived ? null : 'yes', after: null })}
    />
  );
  return (
    <Section flush title="Scenarios" actions={toggle}>
      <Loaded result={result}>
        {({ scenarios }) => (
          <>
            <DataTable
              label="Scenarios"
              columns={columns}
              rows={scenarios.nodes}
              rowKey={({ id }) => id}
              empty={empty}
            />
            <Pager connection={scenarios} noun="scenario" />
          </>
        )}
      </Loaded>
    </Section>
  );
}
