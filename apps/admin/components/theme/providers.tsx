'use client';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { type ReactNode, Suspense } from 'react';
import { cssVariables, theme } from './theme.ts';

export function Providers({ children }: { children: ReactNode }): ReactNode {
  return (
    <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
      <Notifications position="bottom-center" limit={3} />
      {/* Pages read their query string, which an exported page knows only in the browser. */}
      <Suspense>{children}</Suspense>
    </MantineProvider>
  );
}
