import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { Status } from '../../components/feedback/status.tsx';
import { Section } from '../../components/layout/section.tsx';
import { TextLink } from '../../components/link.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { paths } from '../../lib/paths.ts';
import { useFormat } from '../../lib/session.ts';

const PublicationsQuery = graphql(
  `
    query Publications($sku: String!, $after: String) {
      product(sku: $sku) {
        publications(first: 10, after: $after) {
          totalCount
          pageInfo {
            ...PageEnd
          }
          nodes {
            state
            currency
            priceBefore
            priceAfter
            requestedAt
            requestedBy
            decidedBy
            overrideReason
            rejectReason
            ladder {
              version
              scenario {
                id
                name
              }
            }
          }
        }
      }
    }
  `,
  [PageEnd],
);

const STATES = {
  PUBLISHED: { tone: 'good', label: 'Published' },
  PENDING: { tone: 'info', label: 'Awaits approval' },
  REJECTED: { tone: 'neutral', label: 'Rejected' },
  SUPERSEDED: { tone: 'neutral', label: 'Replaced' },
} as const;

export function Publications({ sku }: { sku: string }): ReactNode {
  const format = useFormat();
  return (
    <Section flush>
      <QueryTable
        label="Publications"
        noun="publication"
        query={PublicationsQuery}
        variables={{ sku }}
        pick={({ product }) => product?.publications}
        empty={<Empty title="Nothing has been published yet" />}
        columns={[
          {
            header: 'Ladder',
            cell: ({ ladder: { scenario, version }, requestedAt, requestedBy }) => (
              <TwoLines below={`${format.dateTime(requestedAt)}, by ${requestedBy}`}>
                <TextLink href={paths.scenario(scenario.id)}>
                  {scenario.name}, version {version}
                </TextLink>
              </TwoLines>
            ),
          },
          {
            header: 'Outcome',
            cell: ({ state, decidedBy, overrideReason, rejectReason }) => (
              <TwoLines
                below={[decidedBy && `Decided by ${decidedBy}`, rejectReason, overrideReason]
                  .filter(Boolean)
                  .join(' · ')}
              >
                <Group gap={4}>
                  <Status tone={STATES[state].tone}>{STATES[state].label}</Status>
                  {overrideReason && <Status tone="warn">Override</Status>}
                </Group>
              </TwoLines>
            ),
          },
          {
            header: 'Posted price',
            numeric: true,
            hideOnPhone: true,
            cell: ({ priceBefore, priceAfter, currency }) =>
              `${format.money(priceBefore, currency)} → ${format.money(priceAfter, currency)}`,
          },
        ]}
      />
    </Section>
  );
}
