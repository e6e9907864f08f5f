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

/** Two cells of the workbench's grid, so that on a phone the verdict stands above the form, next to Publish. */
export function Results({ evaluation, mistakes, startsAt, fitId, onRecommended }: ResultsProps): ReactNode {
  const answer = evaluation.problems.length === 0 ? evaluation.answer : undefined;
  return (
    <>
      <Stack gap="md">
        <ProblemAlert
          tone="warn"
          title={
            evaluation.answer ? 'These results are from before your last edit' : 'There are no results yet'
          }
          problems={mistakes}
        />
        <Answered latest={evaluation} rows={2}>
          {({ evaluate: policy }, { input }) => (
            <Verdict policy={policy} input={input} startsAt={startsAt} onRecommended={onRecommended} />
          )}
        </Answered>
      </Stack>
      {answer && (
        <Stack gap="md" aria-busy={evaluation.pending}>
          <Cards
            policy={answer.data.evaluate}
            input={answer.variables.input}
            startsAt={startsAt}
            fitId={fitId}
          />
        </Stack>
      )}
    </>
  );
}
