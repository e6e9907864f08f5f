import { Button, Group, Progress, Stack, Text } from '@mantine/core';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useQuery } from 'urql';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { inPlainWords, ParameterFields } from '../../lib/api/messages.ts';
import { refreshQueries } from '../../lib/api/refresh.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { paths } from '../../lib/paths.ts';
import { useFormat, useSession } from '../../lib/session.ts';
import { TextLink } from '../link.tsx';
import { type Tone, TONE_COLORS } from '../theme/tones.ts';
import { Loaded } from './loaded.tsx';
import { Status } from './status.tsx';

const JobQuery = graphql(
  `
    query JobProgress($id: ID!) {
      job(id: $id) {
        id
        kind
        state
        total
        done
        failed
        skipped
        error
        errorParameters {
          ...ParameterFields
        }
        failures: items(state: FAILED, first: 5) {
          totalCount
          nodes {
            subjectId
            label
            message
            parameters {
              ...ParameterFields
            }
          }
        }
        skips: items(state: SKIPPED, first: 3) {
          nodes {
            subjectId
            label
            message
            parameters {
              ...ParameterFields
            }
          }
        }
      }
    }
  `,
  [ParameterFields],
);

const CancelJob = graphql(
  `
    mutation CancelJob($jobId: ID!) {
      jobCancel(input: { jobId: $jobId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

type Job = NonNullable<ResultOf<typeof JobQuery>['job']>;

export const JOB_NAMES: Partial<Record<Job['kind'], string>> = {
  CATALOG_IMPORT: 'Catalogue import',
  CONNECTION_SYNC: 'Sync a shop',
  SALES_IMPORT: 'Sales import',
  SEASON_BULK_CLOSE: 'Close seasons',
  LADDER_BULK_PUBLISH: 'Publish ladders',
  LADDER_BULK_RECOMPUTE: 'Recompute ladders',
  SCENARIO_BULK_CREATE: 'Create scenarios from fits',
  REVIEW_PLAN: 'Work out prices',
  REVIEW_PUBLISH: 'Publish a review',
  REVIEW_APPROVE: 'Approve a review',
  REVIEW_END: 'Roll back or close a review',
  SIMULATION: 'Simulation',
};

const STATES: Record<Job['state'], { tone: Tone; label: string }> = {
  QUEUED: { tone: 'neutral', label: 'Waiting' },
  RUNNING: { tone: 'info', label: 'Running' },
  SUCCEEDED: { tone: 'good', label: 'Finished' },
  FAILED: { tone: 'bad', label: 'Failed' },
  CANCELLED: { tone: 'neutral', label: 'Cancelled' },
};

type Outcome = Pick<Job, 'state'> & { failed?: number };

const lookOf = ({ state, failed }: Outcome): { tone: Tone; label: string } =>
  state === 'SUCCEEDED' && failed ? { tone: 'warn', label: 'Partly failed' } : STATES[state];

export function JobStatus(outcome: Outcome): ReactNode {
  const { tone, label } = lookOf(outcome);
  return <Status tone={tone}>{label}</Status>;
}

const POLL_MS = 600;
const isOver = (job: Job): boolean => job.state !== 'QUEUED' && job.state !== 'RUNNING';

interface JobProgressProps {
  jobId: string;
  onFinished?: (job: Job) => void;
  /** Adds a button that is shown once the job is over. */
  onDismiss?: () => void;
  /** Leaves out the examples, where the items are listed in full. */
  brief?: boolean;
}

/** Follows a job to its end, then refreshes the screen. */
export function JobProgress({ jobId, onFinished, onDismiss, brief }: JobProgressProps): ReactNode {
  const [result, poll] = useQuery({ query: JobQuery, variables: { id: jobId } });
  const job = result.data?.job;
  const over = job === null || (job?.id === jobId && isOver(job));
  const finish = useEffectEvent(() => {
    refreshQueries();
    if (job) onFinished?.(job);
  });

  useEffect(() => {
    if (over) finish();
  }, [over]);
  useEffect(() => {
    if (over || result.fetching) return;
    const timer = setTimeout(() => poll({ requestPolicy: 'network-only' }), POLL_MS);
    return () => clearTimeout(timer);
  }, [over, result, poll]);

  return (
    <Loaded result={result} rows={1}>
      {(data) =>
        data.job ? (
          <JobReport job={data.job} onDismiss={onDismiss} brief={brief} />
        ) : (
          <Text>This job no longer exists.</Text>
        )
      }
    </Loaded>
  );
}

function JobReport({
  job,
  onDismiss,
  brief,
}: { job: Job } & Pick<JobProgressProps, 'onDismiss' | 'brief'>): ReactNode {
  const format = useFormat();
  const { canPlan } = useSession();
  const cancel = useAction(CancelJob);
  const name = JOB_NAMES[job.kind] ?? 'Job';
  const through = job.total > 0 ? (job.done + job.failed) / job.total : Number(isOver(job));
  const examples = brief ? [] : [...job.failures.nodes, ...job.skips.nodes].filter(({ message }) => message);
  return (
    <Stack gap="xs">
      <Group gap="xs" justify="space-between">
        <Group gap="xs" role="status">
          <Text fw={600}>{name}</Text>
          <JobStatus state={job.state} failed={job.failed} />
          <Text c="dimmed">
            {format.number(job.done - job.skipped)} of {format.number(job.total)} done
            {job.skipped > 0 && `, ${format.number(job.skipped)} skipped`}
            {job.failed > 0 && `, ${format.number(job.failed)} failed`}
          </Text>
        </Group>
        {!isOver(job) && canPlan && (
          <Button
            size="compact-sm"
            variant="default"
            loading={cancel.pending}
            onClick={() => void cancel.run({ jobId: job.id })}
          >
            Stop
          </Button>
        )}
        {isOver(job) && onDismiss && (
          <Button size="compact-sm" variant="default" onClick={onDismiss}>
            Dismiss
          </Button>
        )}
      </Group>
      <Progress
        aria-label={`${name} progress`}
        size="sm"
        value={Math.round(100 * through)}
        color={TONE_COLORS[lookOf(job).tone]}
      />
      {job.error && (
        <Text c="red">
          {inPlainWords({ message: job.error, parameters: job.errorParameters }, { format })}
        </Text>
      )}
      {examples.map(({ subjectId, label, ...message }) => (
        <Text key={subjectId} size="xs">
          <b>{label}</b>: {inPlainWords(message, { format })}
        </Text>
      ))}
      {!brief && job.failures.totalCount > job.failures.nodes.length && (
        <TextLink href={`${paths.jobs}&job=${job.id}&only=failed`} size="xs">
          See all {format.number(job.failures.totalCount)} that failed
        </TextLink>
      )}
    </Stack>
  );
}
