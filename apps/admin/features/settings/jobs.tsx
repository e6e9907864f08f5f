import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { JOB_NAMES, JobStatus } from '../../components/feedback/job-progress.tsx';
import { ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { Section } from '../../components/layout/section.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { usePolling } from '../../lib/api/use-polling.ts';
import { useFormat } from '../../lib/session.ts';
import { setUrlParams, useUrlParam } from '../../lib/url-state.ts';
import { JobDetails } from './job-details.tsx';

const JobsQuery = graphql(
  `
    query Jobs($after: String) {
      jobs(first: 20, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          id
          kind
          state
          total
          done
          failed
          createdAt
          createdBy
        }
      }
    }
  `,
  [PageEnd],
);

export function Jobs(): ReactNode {
  const format = useFormat();
  const jobId = useUrlParam('job');
  usePolling();
  return (
    <Section flush title="Jobs" description="Imports, bulk work and large simulations.">
      <QueryTable
        label="Jobs"
        noun="job"
        query={JobsQuery}
        pick={({ jobs }) => jobs}
        empty={<Empty title="No jobs yet" />}
        columns={[
          {
            header: 'Job',
            cell: ({ kind, createdAt, createdBy }) => (
              <TwoLines below={`${format.dateTime(createdAt)}, by ${createdBy}`}>{JOB_NAMES[kind]}</TwoLines>
            ),
          },
          {
            header: 'State',
            cell: ({ state, failed }) => (
              <TwoLines below={failed > 0 && `${format.number(failed)} failed`}>
                <JobStatus state={state} failed={failed} />
              </TwoLines>
            ),
          },
          {
            header: 'Done',
            numeric: true,
            hideOnPhone: true,
            cell: ({ done, total }) => `${format.number(done)} of ${format.number(total)}`,
          },
          {
            header: 'Actions',
            actions: true,
            cell: ({ id, failed }) => (
              <Button
                {...ROW_BUTTON}
                onClick={() => setUrlParams({ job: id, only: failed > 0 ? 'failed' : null })}
              >
                Details
              </Button>
            ),
          },
        ]}
      />
      {jobId && (
        <JobDetails
          key={jobId}
          jobId={jobId}
          onClose={() => setUrlParams({ job: null, items: null, only: null })}
        />
      )}
    </Section>
  );
}
