import { useThrottledCallback } from '@mantine/hooks';
import { useEffect } from 'react';
import { useClient } from 'urql';
import { graphql } from '../../lib/api/graphql.ts';
import { refreshQueries } from '../../lib/api/refresh.ts';

const Changes = graphql(`
  subscription ProductChanged($sku: String!) {
    productChanged(sku: $sku) {
      id
    }
  }
`);

// A product in demand changes many times a second.
const QUIET_MS = 500;

/** Refreshes the screen at each sale, hold, publication or change of price. */
export function useLiveUpdates(sku: string): void {
  const client = useClient();
  const refresh = useThrottledCallback(() => refreshQueries(), QUIET_MS);
  useEffect(() => {
    const subscription = client.subscription(Changes, { sku }).subscribe(() => refresh());
    return () => subscription.unsubscribe();
  }, [client, sku, refresh]);
}
