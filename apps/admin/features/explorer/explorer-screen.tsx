'use client';
import { useComputedColorScheme } from '@mantine/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { ProblemAlert } from '../../components/feedback/notice.tsx';
import { Page } from '../../components/layout/page.tsx';
import { Section } from '../../components/layout/section.tsx';
import { UNREACHABLE } from '../../lib/api/problems.ts';
import type * as Standalone from './standalone.tsx';

const BUNDLE = '/generated/explorer/main';

export function ExplorerScreen(): ReactNode {
  const theme = useComputedColorScheme('light', { getInitialValueInEffect: false });
  const frame = useRef<HTMLDivElement>(null);
  const [explorer, setExplorer] = useState<typeof Standalone | 'failed'>();

  useEffect(() => {
    const loading = import(/* turbopackIgnore: true */ `${BUNDLE}.js`) as Promise<typeof Standalone>;
    loading.then(setExplorer, () => setExplorer('failed'));
  }, []);
  useEffect(() => {
    if (typeof explorer === 'object' && frame.current) return explorer.mountExplorer(frame.current, theme);
  }, [explorer, theme]);

  return (
    <Page
      title="API explorer"
      subtitle="Try the GraphQL API with your own rights. Mutations change real data."
    >
      <link rel="stylesheet" href={`${BUNDLE}.css`} />
      <ProblemAlert problems={explorer === 'failed' ? [UNREACHABLE] : []} />
      <Section flush>
        <div
          ref={frame}
          style={{ position: 'relative', height: 'calc(100dvh - 160px)', minHeight: 420, overflowX: 'auto' }}
        />
      </Section>
    </Page>
  );
}
