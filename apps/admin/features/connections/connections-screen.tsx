'use client';
import { Button } from '@mantine/core';
import { IconLock, IconPlugConnected } from '@tabler/icons-react';
import { Fragment, type ReactNode, useEffect } from 'react';
import { useQuery } from 'urql';
import { Empty } from '../../components/feedback/empty.tsx';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { DialogButton } from '../../components/forms/dialog-button.tsx';
import { Page } from '../../components/layout/page.tsx';
import { Section } from '../../components/layout/section.tsx';
import { useAction } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';
import { ConnectDialog } from './connect-dialog.tsx';
import { ConnectionCard } from './connection-card.tsx';
import { ConnectionsQuery, StopWriting } from './operations.ts';
import { ShopEdits } from './shop-edits.tsx';
import { ShopSales } from './shop-sales.tsx';

const REFRESH_MS = 3000;

function Connections(): ReactNode {
  const [result, refresh] = useQuery({ query: ConnectionsQuery });
  // Not usePolling, which would also work out an open review again and again.
  useEffect(() => {
    const timer = setInterval(
      () => document.hidden || refresh({ requestPolicy: 'network-only' }),
      REFRESH_MS,
    );
    return () => clearInterval(timer);
  }, [refresh]);
  const stop = useAction(StopWriting, { done: 'Rungs writes no more prices' });
  const actions = (
    <>
      {result.data?.connections.some(({ writePrices }) => writePrices) && (
        <Button color="red" loading={stop.pending} onClick={() => void stop.run({})}>
          Stop all writing
        </Button>
      )}
      <DialogButton label="Connect a shop" variant="default">
        {(close) => <ConnectDialog onClose={close} />}
      </DialogButton>
    </>
  );
  return (
    <Page title="Connections" actions={actions}>
      <Loaded result={result}>
        {({ connections }) =>
          connections.length === 0 ? (
            <Section>
              <Empty icon={IconPlugConnected} title="No shop is connected">
                Connect Vendure or Shopify with a key. Its products and orders come in, and once you allow it,
                the prices of Rungs go out.
              </Empty>
            </Section>
          ) : (
            connections.map((connection) => (
              <Fragment key={connection.id}>
                <ConnectionCard connection={connection} />
                <ShopEdits connection={connection} />
                <ShopSales connection={connection} />
              </Fragment>
            ))
          )
        }
      </Loaded>
    </Page>
  );
}

export function ConnectionsScreen(): ReactNode {
  return useSession().canAdminister ? (
    <Connections />
  ) : (
    <Page title="Connections">
      <Section>
        <Empty icon={IconLock} title="Only admins manage connections" />
      </Section>
    </Page>
  );
}
