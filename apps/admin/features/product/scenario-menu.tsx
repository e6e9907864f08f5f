import { ActionIcon, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { inBothFormats } from '../../components/export-menu.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import type { ScenarioStanding } from '../products/scenario-status.tsx';

const Copy = graphql(
  `
    mutation CopyScenario($scenarioId: ID!) {
      scenarioCopy(input: { scenarioId: $scenarioId }) {
        scenario {
          id
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const Archive = graphql(
  `
    mutation ArchiveScenario($scenarioId: ID!) {
      scenarioArchive(input: { scenarioId: $scenarioId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const Restore = graphql(
  `
    mutation RestoreScenario($scenarioId: ID!) {
      scenarioRestore(input: { scenarioId: $scenarioId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
export const Recompute = graphql(
  `
    mutation Recompute($scenarioId: ID!) {
      ladderRecompute(input: { scenarioId: $scenarioId }) {
        ladder {
          id
          version
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

interface ScenarioMenuProps {
  scenario: ResultOf<typeof ScenarioStanding> & { id: string; name: string };
  /** Beside full-size buttons, rather than in a table. */
  large?: boolean;
}

export function ScenarioMenu({
  scenario: { id: scenarioId, name, archivedAt, latestLadder },
  large,
}: ScenarioMenuProps): ReactNode {
  const { canPlan } = useSession();
  const router = useRouter();
  const copy = useAction(Copy, { done: 'Scenario copied' });
  const archive = useAction(Archive, { done: 'Scenario archived' });
  const restore = useAction(Restore, { done: 'Scenario restored' });
  const recompute = useAction(Recompute, { done: 'Ladder recomputed' });
  if (!canPlan && !latestLadder) return null;

  async function copyAndOpen(): Promise<void> {
    const copied = await copy.run({ scenarioId });
    if (copied?.scenario) router.push(paths.scenario(copied.scenario.id));
  }

  return (
    <Menu>
      <Menu.Target>
        <ActionIcon
          variant={large ? 'default' : 'subtle'}
          color="gray"
          size={large ? 36 : 28}
          loading={recompute.pending}
          aria-label={`Actions for ${name}`}
        >
          <IconDots size={16} aria-hidden />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {canPlan && <Menu.Item onClick={() => void copyAndOpen()}>Copy</Menu.Item>}
        {canPlan && !archivedAt && (
          <Menu.Item onClick={() => void recompute.run({ scenarioId })}>Recompute</Menu.Item>
        )}
        {latestLadder &&
          inBothFormats(`Export version ${latestLadder.version}`, `ladders/${latestLadder.id}`).map(
            ({ label, href }) => (
              <Menu.Item key={href} component="a" href={href} download>
                {label}
              </Menu.Item>
            ),
          )}
        {canPlan && (
          <Menu.Item onClick={() => void (archivedAt ? restore : archive).run({ scenarioId })}>
            {archivedAt ? 'Restore' : 'Archive'}
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
