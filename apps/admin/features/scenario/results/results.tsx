import { Stack } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { Answered } from '../../../components/feedback/answered.tsx';
import { ProblemAlert } from '../../../components/feedback/notice.tsx';
import type { Problem } from '../../../lib/api/problems.ts';
import type { Evaluation, Solved } from './evaluation.ts';
import { LadderCard } from './ladder-card.tsx';
import { ProjectionCard } from './projection-card.tsx';
import { SeasonCharts } from './season-charts.tsx';
import { Verdict } from './verdict.tsx';

// Drawn again for each answer, not for each keystroke.
const Cards = memo(function Cards({ fitId, ...solved }: Solved & { fitId?: string }): ReactNode {
  return (
    <>
      <ProjectionCard {...solved} fitId={fitId} />
      {solved.input.market.stock > 0 && (
        <>
          <LadderCard {...solved} />
          <SeasonCharts {...solved} />
        </>
      )}
    </>
  );
});

interface ResultsProps {
  evaluation: Evaluation;
  /** What is wrong in the form. */
  mistakes: readonly Problem[];
  startsAt: string;
  fitId?: string;
  onRecommended: () => void;
}

export function Results({ evaluation, mistakes, startsAt, fitId, onRecommended }: ResultsProps): ReactNode {
  return (
    <Stack gap="md">
      <ProblemAlert
        tone="warn"
        title={
          evaluation.answer ? 'These results are from before your last edit' : 'There are no results yet'
        }
        problems={mistakes}
      />
      <Answered latest={evaluation} rows={10}>
        {({ evaluate: policy }, { input }) => (
          <Stack gap="md">
            <Verdict policy={policy} input={input} startsAt={startsAt} onRecommended={onRecommended} />
            <Cards policy={policy} input={input} startsAt={startsAt} fitId={fitId} />
          </Stack>
        )}
      </Answered>
    </Stack>
  );
}
