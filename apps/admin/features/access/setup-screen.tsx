'use client';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { paths } from '../../lib/paths.ts';
import { useUrlParam } from '../../lib/url-state.ts';
import { AccessCard } from './access-card.tsx';
import { AccessForm, FIELDS } from './access-form.tsx';
import { useAccessStatus } from './use-route.ts';

export function SetupScreen(): ReactNode {
  const token = useUrlParam('token') ?? '';
  const status = useAccessStatus();
  if (!status) return null;
  if (status.data?.needsSetup === false) {
    return (
      <AccessCard title="Rungs is already set up" intro="This link works only once.">
        <Button component="a" href={paths.overview}>
          {status.data.signedIn ? 'Open Rungs' : 'Sign in'}
        </Button>
      </AccessCard>
    );
  }
  return (
    <AccessCard
      title="Welcome to Rungs"
      intro="Create the first account. It is an admin, and can invite everyone else."
    >
      <AccessForm
        route="/auth/setup"
        token={token}
        fields={[FIELDS.name, FIELDS.email, FIELDS.newPassword]}
        submitLabel="Create account"
        destination={paths.products}
      />
    </AccessCard>
  );
}
