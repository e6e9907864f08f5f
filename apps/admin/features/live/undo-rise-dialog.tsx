import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { Notice } from '../../components/feedback/notice.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { ReasonField } from '../../components/forms/reason-field.tsx';
import { useAction } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';
import { PreviewQuery } from './price-change.tsx';
import { Publish } from './publish-dialog.tsx';

interface UndoRiseDialogProps {
  /** Solved without the posted price as its floor. */
  ladderId: string;
  stock: number | null;
  /** The scenario had edits that were not live. */
  edited: boolean;
  onClose: () => void;
}

export function UndoRiseDialog({ ladderId, stock, edited, onClose }: UndoRiseDialogProps): ReactNode {
  const { format, shop } = useSession();
  const [result] = useQuery({ query: PreviewQuery, variables: { id: ladderId } });
  const [reason, setReason] = useState('');
  const publish = useAction(Publish, {
    fields: ['overrideReason'],
    done: shop.requireApproval ? 'Sent for approval' : 'The price is lowered',
  });
  const preview = result.data?.ladder?.publishPreview;
  const lowers = preview !== undefined && Number(preview.priceAfter) < Number(preview.priceBefore);
  const money = (amount?: string | null): string => format.money(amount, preview?.currency ?? '');
  const units = format.count(stock ?? 0, 'unit');
  return (
    <FormDialog
      title="Undo a price rise"
      submitLabel={shop.requireApproval ? 'Ask for approval' : 'Lower the price'}
      danger
      disabled={!lowers || reason.trim() === ''}
      action={publish}
      onSubmit={async () => (await publish.run({ input: { ladderId, overrideReason: reason } })) && onClose()}
      onClose={onClose}
    >
      <Loaded result={result}>
        {() =>
          lowers ? (
            <Text>
              For {units} on hand and the days that are left, the price would be{' '}
              <b>{money(preview.priceAfter)}</b>, not {money(preview.priceBefore)}. Use this after a slip,
              such as a wrong count: a cut for slow sales teaches shoppers to wait.
            </Text>
          ) : (
            <Notice title="There is no rise to undo">
              {money(preview?.priceBefore)} is not too high for {units} on hand. If that count is wrong, put
              it right first.
            </Notice>
          )
        }
      </Loaded>
      {lowers && edited && (
        <Notice tone="warn">The scenario has been edited. Those edits go live too.</Notice>
      )}
      {lowers && (
        <ReasonField
          required
          data-autofocus
          value={reason}
          onChange={setReason}
          error={publish.errorAt('overrideReason')}
        />
      )}
    </FormDialog>
  );
}
