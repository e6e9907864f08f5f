'use client';
import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Page } from '../../components/layout/page.tsx';
import { type View, ViewTabs } from '../../components/layout/view-tabs.tsx';
import { useSession } from '../../lib/session.ts';
import { Account } from './account.tsx';
import { ApiKeys } from './api-keys.tsx';
import { AuditLog } from './audit-log.tsx';
import { Jobs } from './jobs.tsx';
import { People } from './people.tsx';
import { Schedules } from './schedules.tsx';
import { ShopSettings } from './shop-settings.tsx';
import { Webhooks } from './webhooks.tsx';

const VIEWS: (View & { forAdmins?: true })[] = [
  { value: 'account', label: 'Account', content: <Account /> },
  { value: 'shop', label: 'Shop', content: <ShopSettings />, forAdmins: true },
  { value: 'people', label: 'People', content: <People />, forAdmins: true },
  { value: 'keys', label: 'API keys', content: <ApiKeys />, forAdmins: true },
  { value: 'webhooks', label: 'Webhooks', content: <Webhooks />, forAdmins: true },
  {
    value: 'jobs',
    label: 'Jobs',
    content: (
      <Stack gap="md">
        <Schedules />
        <Jobs />
      </Stack>
    ),
  },
  { value: 'audit', label: 'Audit log', content: <AuditLog />, forAdmins: true },
];

export function SettingsScreen(): ReactNode {
  const { canAdminister } = useSession();
  return (
    <Page title="Settings">
      <ViewTabs label="Settings" views={VIEWS.filter(({ forAdmins }) => canAdminister || !forAdmins)} />
    </Page>
  );
}
