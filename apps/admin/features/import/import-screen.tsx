'use client';
import { Button, SegmentedControl, Stack } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { Page } from '../../components/layout/page.tsx';
import { Section } from '../../components/layout/section.tsx';
import { useSession } from '../../lib/session.ts';
import { setUrlParams, useUrlChoice, useUrlParam } from '../../lib/url-state.ts';
import { DropArea } from './drop-area.tsx';
import { Review } from './review.tsx';
import { KINDS } from './words.ts';

export function ImportScreen(): ReactNode {
  const { canPlan } = useSession();
  const kind = useUrlChoice('kind', KINDS) ?? 'catalog';
  const uploadId = useUrlParam('upload');
  const name = useUrlParam('name');
  if (!canPlan) {
    return (
      <Page title="Import">
        <Section>
          <Empty icon={IconLock} title="Merchandisers and admins can import files" />
        </Section>
      </Page>
    );
  }
  const kindChoice = (
    <SegmentedControl
      aria-label="What the file holds"
      value={kind}
      data={Object.entries(KINDS).map(([value, { label }]) => ({ value, label }))}
      onChange={(value) => setUrlParams({ kind: value })}
    />
  );
  const startOver = (
    <Button variant="default" onClick={() => setUrlParams({ upload: null, name: null }, { push: true })}>
      Choose another file
    </Button>
  );
  return (
    <Page title="Import" subtitle={uploadId && name} actions={uploadId && startOver}>
      {uploadId ? (
        <Review key={kind + uploadId} kind={kind} uploadId={uploadId} />
      ) : (
        <Section>
          <Stack gap="sm">
            <div>{kindChoice}</div>
            <DropArea holds={KINDS[kind].holds} />
          </Stack>
        </Section>
      )}
    </Page>
  );
}
