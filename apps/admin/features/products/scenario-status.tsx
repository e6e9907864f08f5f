import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Status, VerdictStatus } from '../../components/feedback/status.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';

export const ScenarioStanding = graphql(`
  fragment ScenarioStanding on Scenario {
    outdated
    archivedAt
    product {
      liveLadder {
        scenario {
          id
        }
      }
    }
    id
    latestLadder {
      id
      version
      kind
      robust
      expectedRevenue
    }
  }
`);

export function ScenarioStatus({ scenario }: { scenario: ResultOf<typeof ScenarioStanding> }): ReactNode {
  const { id, archivedAt, latestLadder, outdated, product } = scenario;
  if (archivedAt) return <Status>Archived</Status>;
  return (
    <Group gap={4}>
      {product.liveLadder?.scenario.id === id && <Status tone="brand">Live</Status>}
      {latestLadder ? <VerdictStatus robust={latestLadder.robust} /> : <Status>No ladder yet</Status>}
      {latestLadder && outdated && <Status tone="warn">Needs recomputing</Status>}
    </Group>
  );
}
