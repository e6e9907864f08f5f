import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { setUrlParams, useUrlParam } from '../../lib/url-state.ts';

export interface View {
  value: string;
  label: string;
  content: ReactNode;
}

/** Tabs whose choice is the URL's `view`. Only the chosen one is rendered, and it starts on its first page. */
export function ViewTabs({ label, views }: { label: string; views: readonly View[] }): ReactNode {
  const asked = useUrlParam('view');
  const chosen = views.find(({ value }) => value === asked) ?? views[0];
  return (
    <Tabs value={chosen?.value} onChange={(view) => setUrlParams({ view, after: null }, { push: true })}>
      <Tabs.List aria-label={label}>
        {views.map((view) => (
          <Tabs.Tab key={view.value} value={view.value}>
            {view.label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {views.map((view) => (
        <Tabs.Panel key={view.value} value={view.value} pt="md">
          {view === chosen && view.content}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
