import { Button, Group } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { Empty } from '../../components/feedback/empty.tsx';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { Status, VerdictStatus } from '../../components/feedback/status.tsx';
import { ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { Section } from '../../components/layout/section.tsx';
import type { Column } from '../../components/table/data-table.tsx';
import { PagedTable } from '../../components/table/paged-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { useSession } from '../../lib/session.ts';
import { useUrlParam } from '../../lib/url-state.ts';
import type { LiveProduct } from './live-product.ts';
import { PublishDialog } from './publish-dialog.tsx';
import { differences, Version } from './version-differences.ts';

// The longer list holds the version that the page's last one is compared with.
const VersionsQuery = graphql(
  `
    query Versions($id: ID!, $after: String) {
      scenario(id: $id) {
        page: ladders(first: 5, after: $after) {
          totalCount
          pageInfo {
            ...PageEnd
          }
        }
        ladders(first: 6, after: $after) {
          nodes {
            ...Version
          }
        }
      }
    }
  `,
  [Version, PageEnd],
);
const PAGE_SIZE = 5;

interface VersionsProps {
  scenarioId: string;
  live: LiveProduct['liveLadder'];
}

export function Versions({ scenarioId, live }: VersionsProps): ReactNode {
  const { canPlan, format } = useSession();
  const [result] = useQuery({
    query: VersionsQuery,
    variables: { id: scenarioId, after: useUrlParam('after') },
  });
  const [publishing, setPublishing] = useState<Version | null>(null);
  const versions = result.data?.scenario?.ladders.nodes ?? [];
  const isRollback = ({ version, publication }: Version): boolean =>
    live !== null && version < live.version && publication?.state === 'PUBLISHED';

  const columns: Column<Version>[] = [
    {
      header: 'Version',
      cell: (ladder) => (
        <TwoLines below={`${format.dateTime(ladder.createdAt)}, by ${ladder.createdBy}`}>
          <Group gap={6}>
            <b>Version {ladder.version}</b>
            {ladder.live && <Status tone="brand">Live</Status>}
            {!ladder.live && !ladder.publication && <Status>Draft</Status>}
            {!ladder.robust && <VerdictStatus robust={false} />}
          </Group>
        </TwoLines>
      ),
    },
    {
      header: 'Differences from the version before',
      cell: (ladder, index) => {
        const before = versions[index + 1];
        return before ? differences(format, before, ladder).join(' · ') || 'Same inputs' : 'First version';
      },
    },
    {
      header: 'Opening price',
      numeric: true,
      hideOnPhone: true,
      cell: ({ policy, currency }) => format.money(policy.openingPrice, currency),
    },
    {
      header: 'Projected revenue',
      numeric: true,
      hideOnPhone: true,
      cell: ({ expectedRevenue, currency, inputs }) => (
        <TwoLines below={inputs.start && 'rest of the season'}>
          {format.roughMoney(expectedRevenue, currency)}
        </TwoLines>
      ),
    },
    {
      header: 'Actions',
      actions: true,
      cell: (ladder) => {
        const verb = isRollback(ladder) ? 'Roll back' : 'Publish';
        return (
          canPlan &&
          !ladder.live && (
            <Button
              {...ROW_BUTTON}
              aria-label={`${verb}: version ${ladder.version}`}
              onClick={() => setPublishing(ladder)}
            >
              {verb}
            </Button>
          )
        );
      },
    },
  ];

  return (
    <Section flush>
      <Loaded result={result}>
        {({ scenario }) =>
          scenario && (
            <PagedTable
              label="Versions"
              noun="version"
              connection={{ ...scenario.page, nodes: versions.slice(0, PAGE_SIZE) }}
              columns={columns}
              empty={<Empty title="No ladder yet">Recompute the scenario to make its first version.</Empty>}
            />
          )
        }
      </Loaded>
      {publishing && (
        <PublishDialog
          ladderId={publishing.id}
          rollback={isRollback(publishing)}
          onClose={() => setPublishing(null)}
        />
      )}
    </Section>
  );
}
