import { Modal, Stack, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { JobProgress } from '../../components/feedback/job-progress.tsx';
import { Status } from '../../components/feedback/status.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { inPlainWords, ParameterFields } from '../../lib/api/messages.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { setUrlParams, useUrlParam } from '../../lib/url-state.ts';

const ItemsQuery = graphql(
  `
    query JobItems($id: ID!, $state: JobItemState, $after: String) {
      job(id: $id) {
        items(first: 50, state: $state, after: $after) {
          totalCount
          pageInfo {
            ...PageEnd
          }
          nodes {
            label
            state
            message
            parameters {
              ...ParameterFields
            }
          }
        }
      }
    }
  `,
  [PageEnd, ParameterFields],
);

const STATES = {
  PENDING: { tone: 'neutral', label: 'Not done' },
  SUCCEEDED: { tone: 'good', label: 'Done' },
  SKIPPED: { tone: 'neutral', label: 'Skipped' },
  FAILED: { tone: 'bad', label: 'Failed' },
} as const;

export function JobDetails({ jobId, onClose }: { jobId: string; onClose: () => void }): ReactNode {
  const onlyFailed = useUrlParam('only') === 'failed';
  return (
    <Modal opened title="Job" size="lg" onClose={onClose}>
      <Stack>
        <JobProgress jobId={jobId} brief />
        <Switch
          label="Only those that failed"
          checked={onlyFailed}
          onChange={() => setUrlParams({ only: onlyFailed ? null : 'failed', items: null })}
        />
        <QueryTable
          label="Items"
          noun="item"
          param="items"
          query={ItemsQuery}
          variables={{ id: jobId, state: onlyFailed ? 'FAILED' : null }}
          pick={({ job }) => (job?.items.totalCount ? job.items : undefined)}
          empty={null}
          columns={[
            {
              header: 'Item',
              cell: (item) => <TwoLines below={inPlainWords(item)}>{item.label}</TwoLines>,
            },
            {
              header: 'Outcome',
              cell: ({ state }) => <Status tone={STATES[state].tone}>{STATES[state].label}</Status>,
            },
          ]}
        />
      </Stack>
    </Modal>
  );
}
