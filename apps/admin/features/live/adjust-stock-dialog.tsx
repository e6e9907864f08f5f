import { SegmentedControl, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { EditPreviewNotice, useEditPreview } from '../../components/feedback/edit-preview.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { NumberField } from '../../components/forms/number-field.tsx';
import { wholeNumberProblem } from '../../components/forms/whole-number.ts';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { ReasonField } from '../../components/forms/reason-field.tsx';

const Adjust = graphql(
  `
    mutation AdjustStock($input: StockAdjustInput!) {
      stockAdjust(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

const StockOnHand = graphql(`
  query StockOnHand($sku: String!) {
    product(sku: $sku) {
      stock
    }
  }
`);

// crypto.randomUUID is missing on plain HTTP away from localhost.
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

export function AdjustStockDialog({ sku, onClose }: { sku: string; onClose: () => void }): ReactNode {
  const [idempotencyKey] = useState(newKey);
  const [direction, setDirection] = useState('Add');
  const [units, setUnits] = useState('');
  const [reason, setReason] = useState('');
  const adjust = useAction(Adjust, { fields: ['delta', 'reason'], done: 'Stock adjusted' });
  const problem = wholeNumberProblem(units);
  const delta = (direction === 'Add' ? 1 : -1) * Number(units);
  const [{ data }] = useQuery({ query: StockOnHand, variables: { sku } });
  const stock = (data?.product?.stock ?? 0) + delta;
  const preview = useEditPreview(data && !problem && stock >= 0 ? { sku, stock } : null);
  return (
    <FormDialog
      title="Adjust stock"
      submitLabel={preview.raises ? 'Adjust and raise the price' : 'Adjust'}
      danger={preview.raises}
      disabled={problem !== undefined || preview.pending}
      action={adjust}
      onSubmit={async () =>
        (await adjust.run({ input: { sku, delta, reason, idempotencyKey } })) && onClose()
      }
      onClose={onClose}
    >
      <Text style={{ overflowWrap: 'anywhere' }}>For the product {sku}.</Text>
      <SegmentedControl
        aria-label="Direction"
        data={['Add', 'Take away']}
        value={direction}
        onChange={setDirection}
      />
      <NumberField
        data-autofocus
        label="Units"
        value={units}
        onChange={setUnits}
        error={(units && problem) || adjust.errorAt('delta')}
      />
      <ReasonField required value={reason} onChange={setReason} error={adjust.errorAt('reason')} />
      <EditPreviewNotice preview={preview} />
      <Text c="dimmed">
        During a season, less stock can raise the posted price, and more stock never lowers it.
      </Text>
    </FormDialog>
  );
}
