import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { Link } from '../../components/link.tsx';
import { paths } from '../../lib/paths.ts';
import { useSession } from '../../lib/session.ts';
import { StatusNotice } from '../life-cycle/status-notice.tsx';
import { ApprovalButtons } from './approval.tsx';
import type { LiveProduct } from './live-product.ts';

export function SeasonNotices({ product }: { product: LiveProduct }): ReactNode {
  const { canPlan, format } = useSession();
  const { sku, season, currentScenario } = product;
  const [pending] = product.pending.nodes;
  const plan = canPlan && !currentScenario && (
    <Button size="xs" component={Link} href={paths.newScenario(sku)}>
      New scenario
    </Button>
  );
  return (
    <>
      <StatusNotice sku={sku} status={product.status} />
      {pending && (
        <Notice
          title="A ladder awaits approval"
          actions={canPlan && <ApprovalButtons publication={pending} />}
        >
          {pending.requestedBy} asked on {format.dateTime(pending.requestedAt)} to publish{' '}
          {pending.ladder.scenario.name}, version {pending.ladder.version}.
        </Notice>
      )}
      {!season && !pending && (
        <Notice title="No ladder is live" actions={plan}>
          Shoppers pay the list price until a ladder is published.
        </Notice>
      )}
      {season?.phase === 'UPCOMING' && (
        <Notice>The list price holds until the season starts, on {format.dateTime(season.startsAt)}.</Notice>
      )}
      {season?.phase === 'ENDED' && (
        <Notice title="The season has ended">
          Its last price holds until the season is closed.
          {season.promisedUntil &&
            ` An earlier plan promised that price until ${format.dateTime(season.promisedUntil)}.`}
        </Notice>
      )}
      {season && season.phase !== 'ENDED' && currentScenario?.outdated && (
        <Notice tone="warn">The scenario has changed since its latest ladder was solved.</Notice>
      )}
    </>
  );
}
