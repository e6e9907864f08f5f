import type { Client } from 'urql';
import { graphql } from '../../lib/api/graphql.ts';
import { problemsIn } from '../../lib/api/problems.ts';
import { callRoute, type RouteAnswer } from '../../lib/api/routes.ts';
import { createFormat } from '../../lib/format/format.ts';
import { paths } from '../../lib/paths.ts';
import type { Session } from '../../lib/session.ts';

const SessionQuery = graphql(`
  query Session {
    me {
      id
      name
      email
      role
    }
    shop {
      timeZone
      requireApproval
    }
  }
`);

/** Undefined while the browser is on its way to the sign-in page. */
export type SessionAnswer = RouteAnswer<Session> | undefined;

export function goToSignIn(): void {
  const here = location.pathname + location.search;
  location.replace(
    here === paths.overview ? paths.signIn : `${paths.signIn}?next=${encodeURIComponent(here)}`,
  );
}

export async function loadSession(client: Client): Promise<SessionAnswer> {
  const status = await callRoute<{ signedIn: boolean }>('/auth/status');
  if (status.problems) return status;
  if (!status.data.signedIn) {
    goToSignIn();
    return undefined;
  }
  const { data, error } = await client.query(SessionQuery, {});
  if (!data) return { problems: problemsIn(error?.graphQLErrors) };
  const canAdminister = data.me.role === 'ADMIN';
  const canPlan = canAdminister || data.me.role === 'MERCHANDISER';
  return { data: { ...data, canPlan, canAdminister, format: createFormat(data.shop.timeZone) } };
}
