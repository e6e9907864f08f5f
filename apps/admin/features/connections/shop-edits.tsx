import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Status } from '../../components/feedback/status.tsx';
import { ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { Section } from '../../components/layout/section.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { useAction } from '../../lib/api/use-action.ts';
import { useFormat } from '../../lib/session.ts';
import { type Connection, SettleEdit } from './operations.ts';
import { priceColumns } from './price-columns.tsx';

export function ShopEdits({ connection }: { connection: Connection }): ReactNode {
  const { id: connectionId, name, currency, edits } = connection;
  const format = useFormat();
  const settle = useAction(SettleEdit);
  const button = (label: string, decision: 'RESUME' | 'KEEP', sku?: string): ReactNode => (
    <Button
      {...ROW_BUTTON}
      aria-label={sku && `${label}: ${sku}`}
      disabled={settle.pending}
      onClick={() => void settle.run({ input: { connectionId, sku, decision } })}
    >
      {label}
    </Button>
  );
  if (edits.length === 0) return null;
  return (
    <Section
      flush
      title={`Prices changed in ${name}`}
      description="Somebody edited these in the shop. Rungs writes no price for them, or their other sizes, until you say so."
      actions={edits.filter(({ kept }) => !kept).length > 1 && button('Use Rungs’ price for all', 'RESUME')}
    >
      <DataTable<Connection['edits'][number]>
        label="Edited prices"
        rows={edits}
        rowKey={({ sku }) => sku}
        columns={[
          ...priceColumns(format, currency, ['In the shop', 'Rungs’ price']),
          {
            header: 'Decision',
            actions: true,
            cell: ({ sku, kept }) => (
              <Group gap="xs" justify="flex-end" w={{ sm: 'max-content' }}>
                {kept ? <Status>Kept for this season</Status> : button('Keep the shop’s', 'KEEP', sku)}
                {button('Use Rungs’ price', 'RESUME', sku)}
              </Group>
            ),
          },
        ]}
      />
    </Section>
  );
}
