'use client';
import { Code, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { paths } from '../../lib/paths.ts';
import { useUrlParam } from '../../lib/url-state.ts';
import { AccessCard } from './access-card.tsx';
import { AccessForm, FIELDS } from './access-form.tsx';
import { useAccessStatus } from './use-route.ts';

/** A link must not be able to send someone to another site after they sign in. */
function ownPage(next: string | null): string {
  const url = next !== null && URL.canParse(next, location.origin) ? new URL(next, location.origin) : null;
  return url?.origin === location.origin ? url.href : paths.overview;
}

export function SignInScreen(): ReactNode {
  const next = useUrlParam('next');
  const status = useAccessStatus();
  if (!status) return null;
  if (status.data?.needsSetup) {
    return (
      <AccessCard
        title="Rungs has no accounts yet"
        intro="Open the one-time link that Rungs printed in the terminal when it started. It creates the first admin."
      />
    );
  }
  return (
    <AccessCard title="Sign in">
      <AccessForm
        route="/auth/sign-in"
        fields={[FIELDS.email, FIELDS.password]}
        submitLabel="Sign in"
        destination={ownPage(next)}
      />
      <Text size="xs" c="dimmed">
        Forgotten your password? Whoever runs Rungs can set a new one with <Code>rungs reset-password</Code>.
      </Text>
    </AccessCard>
  );
}
