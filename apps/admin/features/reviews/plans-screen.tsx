'use client';
import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { DialogButton } from '../../components/forms/dialog-button.tsx';
import { Page } from '../../components/layout/page.tsx';
import { Section } from '../../components/layout/section.tsx';
import { TextLink } from '../../components/link.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { PlanDialog } from '../products/bulk/plan-dialog.tsx';
import { SavedRules } from '../saved-rules/saved-rules.tsx';
import { ReviewStanding } from './operations.ts';
import { StandingBadges } from './standing.tsx';

const ReviewsQuery = graphql(
  `
    query Reviews($after: String) {
      reviews(first: 20, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          ...ReviewStanding
        }
      }
    }
  `,
  [PageEnd, ReviewStanding],
);

export function PlansScreen(): ReactNode {
  const { canPlan, format } = useSession();
  return (
    <Page
      title="Collection plans"
      actions={
        canPlan && (
          <DialogButton label="Plan a collection">{(close) => <PlanDialog onClose={close} />}</DialogButton>
        )
      }
    >
      <Section flush>
        <QueryTable
          label="Reviews"
          noun="review"
          query={ReviewsQuery}
          pick={({ reviews }) => reviews}
          empty={
            <Empty title="Nothing planned yet">
              Choose a collection and its dates, and get every style&apos;s prices in one table to review and
              publish.
            </Empty>
          }
          columns={[
            {
              header: 'Review',
              cell: ({ id, name, createdAt, createdBy }) => (
                <TwoLines below={`${format.dateTime(createdAt)} · ${createdBy}`}>
                  <TextLink href={paths.review(id)}>{name}</TextLink>
                </TwoLines>
              ),
            },
            {
              header: 'Status',
              cell: (review) => (
                <Group gap={4}>
                  <StandingBadges review={review} />
                </Group>
              ),
            },
            {
              header: 'Expected revenue',
              numeric: true,
              hideOnPhone: true,
              cell: ({ totals }) =>
                totals.map((each) => format.roughMoney(each.expectedRevenue, each.currency)).join(' and '),
            },
          ]}
        />
      </Section>
      <SavedRules />
    </Page>
  );
}
