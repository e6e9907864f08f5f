import { useEffect } from 'react';
import { refreshQueries } from './refresh.ts';

const EVERY_MS = 3000;

/** For lists that change in the background and have no subscription. */
export function usePolling(): void {
  useEffect(() => {
    const timer = setInterval(() => {
      if (!document.hidden) refreshQueries();
    }, EVERY_MS);
    return () => clearInterval(timer);
  }, []);
}
