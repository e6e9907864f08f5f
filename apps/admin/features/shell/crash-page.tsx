import { Button } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';

export function CrashPage(): ReactNode {
  return (
    <Empty
      icon={IconAlertTriangle}
      title="This page stopped working"
      actions={<Button onClick={() => location.reload()}>Reload</Button>}
    >
      Prices and saved work are not affected.
    </Empty>
  );
}
