import { useEffect, useState } from 'react';
import { callRoute, type RouteAnswer } from '../../lib/api/routes.ts';

/** Asks a route once, sending the token of a link if there is one. */
export function useRoute<Data>(path: string, token?: string): RouteAnswer<Data> | undefined {
  const [answer, setAnswer] = useState<RouteAnswer<Data>>();
  useEffect(
    () => void callRoute<Data>(path, token === undefined ? undefined : { token }).then(setAnswer),
    [path, token],
  );
  return answer;
}

export function useAccessStatus(): RouteAnswer<{ signedIn: boolean; needsSetup: boolean }> | undefined {
  return useRoute('/auth/status');
}
