import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { useAction } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';
import { type ProductStatus, SetStatus, STATUS_WORDS } from './status-dialog.tsx';

/** Says that a product does not sell, and offers the way back. A restored one stays off sale until it is checked. */
export function StatusNotice({ sku, status }: { sku: string; status: ProductStatus }): ReactNode {
  const { canPlan } = useSession();
  const save = useAction(SetStatus);
  if (status === 'ON_SALE') return null;
  const [label, next] =
    status === 'ARCHIVED' ? (['Restore', 'OFF_SALE'] as const) : (['Put on sale', 'ON_SALE'] as const);
  const back = (
    <Button
      size="xs"
      loading={save.pending}
      onClick={() => void save.run({ input: { skus: [sku], status: next } })}
    >
      {label}
    </Button>
  );
  return (
    <Notice
      tone="warn"
      title={`${sku} is ${STATUS_WORDS[status].name.toLowerCase()}`}
      actions={canPlan && back}
    >
      {STATUS_WORDS[status].meaning}
    </Notice>
  );
}
