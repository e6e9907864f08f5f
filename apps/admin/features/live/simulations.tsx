import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { Empty } from '../../components/feedback/empty.tsx';
import { JobStatus } from '../../components/feedback/job-progress.tsx';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { DialogButton, ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { Section } from '../../components/layout/section.tsx';
import type { Column } from '../../components/table/data-table.tsx';
import { PagedTable } from '../../components/table/paged-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { usePolling } from '../../lib/api/use-polling.ts';
import type { Format } from '../../lib/format/format.ts';
import { useSession } from '../../lib/session.ts';
import { useUrlParam } from '../../lib/url-state.ts';
import { SimulationDialog } from './simulation-dialog.tsx';

const SimulationRow = graphql(`
  fragment SimulationRow on Simulation {
    id
    createdAt
    createdBy
    job {
      state
    }
    settings {
      runs
      customers {
        strategicShare
      }
    }
    result {
      meanRevenue
      standardError
      waitedShare
      warnings
    }
  }
`);

const SimulationsQuery = graphql(
  `
    query Simulations($id: ID!, $after: String) {
      scenario(id: $id) {
        latestLadder {
          id
          version
          currency
          inputs {
            market {
              monitoringCost
            }
          }
          simulations(first: 10, after: $after) {
            totalCount
            pageInfo {
              ...PageEnd
            }
            nodes {
              ...SimulationRow
            }
          }
        }
      }
    }
  `,
  [PageEnd, SimulationRow],
);

function columnsFor(format: Format, currency: string): Column<ResultOf<typeof SimulationRow>>[] {
  return [
    {
      header: 'Simulation',
      cell: ({ settings: { runs, customers }, createdAt, createdBy, result }) => (
        <TwoLines
          below={[`${format.dateTime(createdAt)}, by ${createdBy}.`, ...(result?.warnings ?? [])].join(' ')}
        >
          {format.count(runs, 'season')}, {format.percent(customers?.strategicShare ?? 0)} ready to wait
        </TwoLines>
      ),
    },
    {
      header: 'Sold after a wait',
      numeric: true,
      hideOnPhone: true,
      cell: ({ result }) => format.percent(result?.waitedShare),
    },
    {
      header: 'Average revenue',
      numeric: true,
      cell: ({ result, job }) =>
        result ? (
          <TwoLines below={`± ${format.roughMoney(result.standardError, currency)}`}>
            {format.roughMoney(result.meanRevenue, currency)}
          </TwoLines>
        ) : (
          job && <JobStatus state={job.state} />
        ),
    },
    {
      header: 'Actions',
      actions: true,
      hideOnPhone: true,
      cell: ({ id, result }) =>
        result && (
          <Button {...ROW_BUTTON} component="a" href={`/exports/simulations/${id}.xlsx`} download>
            Export
          </Button>
        ),
    },
  ];
}

export function Simulations({ scenarioId }: { scenarioId: string }): ReactNode {
  const { canPlan, format } = useSession();
  const [result] = useQuery({
    query: SimulationsQuery,
    variables: { id: scenarioId, after: useUrlParam('after') },
  });
  usePolling();
  const ladder = result.data?.scenario?.latestLadder;
  const run = canPlan && ladder && (
    <DialogButton label="New simulation" variant="default">
      {(close) => <SimulationDialog ladder={ladder} onClose={close} />}
    </DialogButton>
  );
  const empty = <Empty title="No simulations yet" />;
  return (
    <Section
      flush
      title="Simulations"
      description={ladder && `Of version ${ladder.version}, the latest.`}
      actions={run}
    >
      <Loaded result={result}>
        {() =>
          ladder ? (
            <PagedTable
              label="Simulations"
              noun="simulation"
              connection={ladder.simulations}
              columns={columnsFor(format, ladder.currency)}
              empty={empty}
            />
          ) : (
            empty
          )
        }
      </Loaded>
    </Section>
  );
}
