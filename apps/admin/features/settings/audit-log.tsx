import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { Section } from '../../components/layout/section.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { useFormat } from '../../lib/session.ts';
import { setUrlParams, useUrlParam } from '../../lib/url-state.ts';

const AuditQuery = graphql(
  `
    query AuditLog($search: String, $after: String) {
      auditEntries(first: 25, search: $search, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          at
          actorKind
          actorName
          summary
        }
      }
    }
  `,
  [PageEnd],
);

const TYPING_PAUSE_MS = 250;

export function AuditLog(): ReactNode {
  const format = useFormat();
  const search = useUrlParam('search');
  const find = useDebouncedCallback(
    (text: string) => setUrlParams({ search: text.trim(), after: null }),
    TYPING_PAUSE_MS,
  );
  const field = (
    <TextInput
      type="search"
      aria-label="Search the audit log"
      placeholder="Search"
      defaultValue={search ?? ''}
      onChange={(event) => find(event.currentTarget.value)}
    />
  );
  return (
    <Section flush title="Audit log" description="Who changed what, and when." actions={field}>
      <QueryTable
        label="Audit log"
        noun="entry"
        plural="entries"
        query={AuditQuery}
        variables={{ search }}
        pick={({ auditEntries }) => auditEntries}
        empty={<Empty title={search ? 'No entries match' : 'Nothing has happened yet'} />}
        columns={[
          {
            header: 'Change',
            cell: ({ summary, at, actorKind, actorName }) => (
              <TwoLines
                below={`${format.dateTime(at)}, by ${actorKind === 'API_KEY' ? 'the key ' : ''}${actorName}`}
              >
                {summary}
              </TwoLines>
            ),
          },
        ]}
      />
    </Section>
  );
}
