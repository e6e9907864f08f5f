import { createContext, use } from 'react';
import type { Format } from './format/format.ts';

export interface Session {
  readonly me: {
    readonly id: string;
    readonly name: string;
    readonly email: string | null;
    readonly role: string;
  };
  readonly shop: { readonly timeZone: string; readonly requireApproval: boolean };
  /** May edit, import and publish. Without it, show no control that changes anything. */
  readonly canPlan: boolean;
  /** May manage people, keys and webhooks. */
  readonly canAdminister: boolean;
  readonly format: Format;
}

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('useSession needs a page under app/(shop).');
  return session;
}

/** Money, numbers and dates in the viewer's locale and the shop's time zone. */
export function useFormat(): Format {
  return useSession().format;
}
