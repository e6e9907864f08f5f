'use client';
import { Button, Group, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { Empty } from '../../components/feedback/empty.tsx';
import { JobProgress } from '../../components/feedback/job-progress.tsx';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { Page } from '../../components/layout/page.tsx';
import { Section } from '../../components/layout/section.tsx';
import { DataTable, type Selection, type Sorting } from '../../components/table/data-table.tsx';
import { Pager } from '../../components/table/pager.tsx';
import { useAction } from '../../lib/api/use-action.ts';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { setUrlParams, useUrlChoice, useUrlParam } from '../../lib/url-state.ts';
import { IncludeReview, RefreshReview, type Review, ReviewQuery, type Row } from './operations.ts';
import { ReviewActions } from './review-actions.tsx';
import { reviewColumns, SORTS } from './review-columns.tsx';
import { ReviewTotals } from './review-totals.tsx';
import { isPublishable, isWorking, StandingBadges } from './standing.tsx';

const BACK = { href: paths.plans, label: 'Collection plans' };

function ReviewTable({
  review,
  sorting,
  skipped,
}: {
  review: Review;
  sorting: Sorting;
  skipped: boolean;
}): ReactNode {
  const { canPlan, format } = useSession();
  const include = useAction(IncludeReview);
  const refresh = useAction(RefreshReview);
  const { id: reviewId, rows, leftOut } = review;
  const editable = canPlan && review.counts.some(isPublishable);
  const selection: Selection<Row> = {
    keys: new Set(rows.nodes.filter(({ included }) => included).map(({ id }) => id)),
    labelOf: ({ title }) => title,
    isFixed: (row) => !isPublishable(row),
    onChange(keys) {
      const changed = rows.nodes.filter(({ id, included }) => keys.has(id) !== included);
      const rowIds = changed.map(({ id }) => id);
      if (changed[0]) void include.run({ input: { reviewId, rowIds, included: !changed[0].included } });
    },
  };
  const onRefresh = ({ id }: Row): void => void refresh.run({ input: { reviewId, rowIds: [id] } });
  return (
    <Section flush>
      <Group gap="xs" p="sm" px="md">
        {(skipped || leftOut.totalCount > 0) && (
          <Switch
            label={`Only the ${format.number(leftOut.totalCount)} that were left out`}
            checked={skipped}
            onChange={() => setUrlParams({ show: skipped ? null : 'skipped', after: null })}
          />
        )}
        {editable && (
          <Group gap="xs" ml="auto">
            {[true, false].map((included) => (
              <Button
                key={String(included)}
                size="xs"
                variant="subtle"
                onClick={() => void include.run({ input: { reviewId, included } })}
              >
                {included ? 'Tick all' : 'Untick all'}
              </Button>
            ))}
          </Group>
        )}
      </Group>
      <DataTable
        label="Prices to review"
        columns={reviewColumns(format, canPlan ? onRefresh : undefined)}
        rows={rows.nodes}
        rowKey={({ id }) => id}
        sorting={sorting}
        selection={editable ? selection : undefined}
      />
      <Pager connection={rows} noun="style" />
    </Section>
  );
}

export function ReviewScreen(): ReactNode {
  const { canPlan, format } = useSession();
  const id = useUrlParam('id') ?? '';
  const sort = useUrlChoice('sort', SORTS) ?? 'title';
  const descending = useUrlParam('order') === 'descending';
  const skipped = useUrlParam('show') === 'skipped';
  const after = useUrlParam('after');
  const [result] = useQuery({
    query: ReviewQuery,
    variables: { id, sort: SORTS[sort], descending, skipped, after },
  });
  const sorting: Sorting = {
    key: sort,
    descending,
    onChange: (key, reversed) =>
      setUrlParams({ sort: key, order: reversed ? 'descending' : null, after: null }),
  };
  return (
    <Loaded result={result} rows={8}>
      {({ review }) =>
        review ? (
          <Page
            title={review.name}
            back={BACK}
            badges={<StandingBadges review={review} />}
            subtitle={`Worked out for ${review.createdBy} on ${format.dateTime(review.createdAt)}`}
            actions={canPlan && !isWorking(review) && <ReviewActions review={review} />}
          >
            {review.job && review.job.state !== 'SUCCEEDED' && (
              <Section>
                <JobProgress key={review.job.id} jobId={review.job.id} />
              </Section>
            )}
            {!isWorking(review) && (
              <>
                {review.totals.map((totals) => (
                  <ReviewTotals key={totals.currency} totals={totals} />
                ))}
                <ReviewTable review={review} sorting={sorting} skipped={skipped} />
              </>
            )}
          </Page>
        ) : (
          <Page title="Review" back={BACK}>
            <Empty title="This review does not exist" />
          </Page>
        )
      }
    </Loaded>
  );
}
