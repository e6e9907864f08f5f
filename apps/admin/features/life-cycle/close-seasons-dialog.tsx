import { Checkbox, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { ReasonField } from '../../components/forms/reason-field.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import type { Selection } from './status-dialog.tsx';

const CloseSeasons = graphql(
  `
    mutation CloseSeasons($input: SeasonBulkCloseInput!) {
      seasonBulkClose(input: $input) {
        job {
          id
          total
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

interface CloseSeasonsDialogProps {
  selection: Selection;
  /** Such as "3 products". */
  about: string;
  onStarted: (started: { job: { id: string } }) => void;
  onClose: () => void;
}

export function CloseSeasonsDialog({
  selection,
  about,
  onStarted,
  onClose,
}: CloseSeasonsDialogProps): ReactNode {
  const [early, setEarly] = useState(false);
  const [reason, setReason] = useState('');
  const [foundNone, setFoundNone] = useState(false);
  const close = useAction(CloseSeasons, { fields: ['overrideReason'] });

  async function submit(): Promise<void> {
    const input = { ...selection, endedOnly: !early, overrideReason: early ? reason : null };
    const job = (await close.run({ input }))?.job;
    setFoundNone(job?.total === 0);
    if (job?.total) onStarted({ job });
  }

  return (
    <FormDialog
      title={`Close the seasons of ${about}?`}
      submitLabel="Close seasons"
      danger={early}
      disabled={early && reason.trim() === ''}
      action={close}
      onSubmit={submit}
      onClose={onClose}
    >
      <Text>
        Where a season has ended, its last price gives way to the list price. A product with no list price can
        then not be sold.
      </Text>
      <Checkbox
        label="Also close seasons that have not ended"
        checked={early}
        onChange={(event) => setEarly(event.currentTarget.checked)}
      />
      {early && (
        <>
          <Notice tone="warn">Closing before a season’s end can reward shoppers who waited.</Notice>
          <ReasonField required value={reason} onChange={setReason} error={close.errorAt('overrideReason')} />
        </>
      )}
      {foundNone && (
        <Notice>
          Nothing was closed: none of them has {early ? 'a live ladder' : 'a season that has ended'}.
        </Notice>
      )}
    </FormDialog>
  );
}
