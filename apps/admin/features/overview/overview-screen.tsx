'use client';
import type { ReactNode } from 'react';
import { Page } from '../../components/layout/page.tsx';

export function OverviewScreen(): ReactNode {
  return <Page title="Overview" />;
}
