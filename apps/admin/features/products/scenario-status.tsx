import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { PaceStatus } from '../../components/feedback/pace-status.tsx';
import { Status, VerdictStatus } from '../../components/feedback/status.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';

export const ScenarioStanding = graphql(`
  fragment ScenarioStanding on Scenario {
    id
    outdated
    archivedAt
    product {
      rewardsWaiting
      outdated
      season {
        pace
      }
      liveLadder {
        ...StandingLadder
        scenario {
          id
        }
      }
    }
    latestLadder {
      ...StandingLadder
    }
  }

  fragment StandingLadder on Ladder {
    id
    version
    kind
    robust
    expectedRevenue
  }
`);

type Standing = ResultOf<typeof ScenarioStanding>;

/** The version that a scenario stands for: the one that shoppers pay by, or else its latest. */
export function standingLadder({ id, product, latestLadder }: Standing): Standing['latestLadder'] {
  return product.liveLadder?.scenario.id === id ? product.liveLadder : latestLadder;
}

interface ScenarioStatusProps {
  scenario: Standing;
  /** The product's other scenarios are shown beside it. Otherwise their flags are shown here, as in the overview. */
  amongOthers?: boolean;
}

export function ScenarioStatus({ scenario, amongOthers }: ScenarioStatusProps): ReactNode {
  const { archivedAt, latestLadder: latest, product } = scenario;
  if (archivedAt) return <Status>Archived</Status>;
  const ladder = standingLadder(scenario);
  const isLive = ladder !== null && ladder.id === product.liveLadder?.id;
  const draftRewardsWaiting =
    ladder?.robust !== false && (amongOthers ? latest?.robust === false : product.rewardsWaiting);
  const pace = isLive ? product.season?.pace : null;
  return (
    <Group gap={4}>
      {isLive && <Status tone="brand">Live</Status>}
      {ladder ? <VerdictStatus robust={ladder.robust} /> : <Status>No ladder yet</Status>}
      {pace !== 'ON_PACE' && <PaceStatus pace={pace} />}
      {latest && latest.id !== ladder?.id && <Status>Version {latest.version} is not live</Status>}
      {draftRewardsWaiting && <Status tone="warn">A draft rewards waiting</Status>}
      {(amongOthers ? latest && scenario.outdated : product.outdated) && (
        <Status tone="warn">Needs recomputing</Status>
      )}
    </Group>
  );
}
