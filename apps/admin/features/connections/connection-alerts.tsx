import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { Notice } from '../../components/feedback/notice.tsx';
import { TextLink } from '../../components/link.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';

const AlertsQuery = graphql(`
  query ConnectionAlerts {
    connections {
      id
      name
      health
      lastError
      edits {
        kept
      }
    }
  }
`);

/** For the overview: the connections that need a person. */
export function ConnectionAlerts(): ReactNode {
  const [{ data }] = useQuery({ query: AlertsQuery, pause: !useSession().canAdminister });
  return data?.connections.map(({ id, name, health, lastError, edits }) => {
    const troubles = [
      health === 'FAILING' && lastError,
      health === 'BEHIND' && 'Its orders are overdue.',
      edits.some(({ kept }) => !kept) && 'Somebody changed a price there, and Rungs has paused that product.',
    ].filter(Boolean);
    return (
      troubles.length > 0 && (
        <Notice
          key={id}
          tone="warn"
          title={`${name} needs your attention`}
          actions={<TextLink href={paths.connections}>See connections</TextLink>}
        >
          {troubles.join(' ')}
        </Notice>
      )
    );
  });
}
