'use client';
import { Button, Container } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { Provider } from 'urql';
import { ProblemAlert } from '../../components/feedback/notice.tsx';
import { createApiClient } from '../../lib/api/client.ts';
import { SessionContext } from '../../lib/session.ts';
import { goToSignIn, loadSession, type SessionAnswer } from './load-session.ts';
import { Shell } from './shell.tsx';

/** Renders nothing until the session is known, so screens never run at build time or for a stranger. */
export function SignedInLayout({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(() => createApiClient(goToSignIn));
  const [answer, setAnswer] = useState<SessionAnswer>();
  useEffect(() => void loadSession(client).then(setAnswer), [client]);

  if (answer?.problems) {
    const retry = (
      <Button size="xs" variant="default" onClick={() => location.reload()}>
        Try again
      </Button>
    );
    return (
      <Container component="main" size="xs" py={80}>
        <ProblemAlert title="Rungs could not be opened" problems={answer.problems} actions={retry} />
      </Container>
    );
  }
  return (
    answer && (
      <Provider value={client}>
        <SessionContext value={answer.data}>
          <Shell>{children}</Shell>
        </SessionContext>
      </Provider>
    )
  );
}
