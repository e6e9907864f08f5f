import type { ReactNode } from 'react';
import { Status } from '../../components/feedback/status.tsx';
import type { Tone } from '../../components/theme/tones.ts';
import { useFormat } from '../../lib/session.ts';
import type { Row, Standing } from './operations.ts';

export const ROW_STATES: Record<Row['state'], { tone: Tone; label: string }> = {
  NO_PLAN: { tone: 'bad', label: 'No plan' },
  READY: { tone: 'neutral', label: 'Not published' },
  SKIPPED: { tone: 'warn', label: 'Skipped' },
  AWAITING_APPROVAL: { tone: 'info', label: 'Awaiting approval' },
  PUBLISHED: { tone: 'good', label: 'Published' },
  ROLLED_BACK: { tone: 'neutral', label: 'Rolled back' },
  CLOSED: { tone: 'neutral', label: 'Closed' },
};

export const isWorking = ({ job }: Standing): boolean => job?.state === 'QUEUED' || job?.state === 'RUNNING';
export const isPublishable = ({ state }: { state: Row['state'] }): boolean =>
  state === 'READY' || state === 'SKIPPED';

export function rowsIn({ counts }: Standing, state: Row['state']): number {
  return counts.find((each) => each.state === state)?.rows ?? 0;
}

/** A badge for each state that some of its rows are in. */
export function StandingBadges({ review }: { review: Standing }): ReactNode {
  const format = useFormat();
  if (isWorking(review)) return <Status tone="info">Working</Status>;
  return review.counts.map(({ state, rows }) => (
    <Status key={state} tone={ROW_STATES[state].tone}>
      {`${ROW_STATES[state].label}: ${format.number(rows)}`}
    </Status>
  ));
}
