'use client';
import { Button } from '@mantine/core';
import { IconMapOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { paths } from '../../lib/paths.ts';

export function MissingPage(): ReactNode {
  const home = (
    <Button component="a" href={paths.overview}>
      Go to the overview
    </Button>
  );
  return (
    <main>
      <Empty icon={IconMapOff} title="There is no page at this address" actions={home} />
    </main>
  );
}
