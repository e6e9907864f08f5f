import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';
import { PreviewQuery, PriceChange } from './price-change.tsx';
import { productsOf } from './publish-warnings.tsx';
import { ReasonField } from '../../components/forms/reason-field.tsx';
import { StockCount } from './stock-count.tsx';

export const Publish = graphql(
  `
    mutation Publish($input: LadderPublishInput!) {
      ladderPublish(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

interface PublishDialogProps {
  ladderId: string;
  /** The ladder was live before the present one. */
  rollback?: boolean;
  onClose: () => void;
  onPublished?: () => void;
}

export function PublishDialog({ ladderId, rollback, onClose, onPublished }: PublishDialogProps): ReactNode {
  const { requireApproval } = useSession().shop;
  const [result] = useQuery({ query: PreviewQuery, variables: { id: ladderId } });
  const [reason, setReason] = useState('');
  const publish = useAction(Publish, {
    fields: ['overrideReason'],
    done: requireApproval ? 'Sent for approval' : 'The ladder is live',
  });
  const preview = result.data?.ladder?.publishPreview;
  const needsReason = preview?.needsReason === true;
  const uncounted = result.data?.ladder
    ? productsOf(result.data.ladder).filter(({ stock }) => stock === null)
    : [];
  const verb = rollback ? 'Roll back' : 'Publish';

  async function submit(): Promise<void> {
    if (!(await publish.run({ input: { ladderId, overrideReason: needsReason ? reason : null } }))) return;
    onClose();
    onPublished?.();
  }

  return (
    <FormDialog
      title={rollback ? 'Roll back to this ladder?' : 'Publish this ladder?'}
      submitLabel={requireApproval ? 'Ask for approval' : needsReason ? `${verb} anyway` : verb}
      size="lg"
      danger={needsReason}
      disabled={!preview || uncounted.length > 0 || (needsReason && reason.trim() === '')}
      action={publish}
      onSubmit={submit}
      onClose={onClose}
    >
      <Loaded result={result}>
        {({ ladder }) =>
          ladder ? <PriceChange ladder={ladder} /> : <Text>This ladder no longer exists.</Text>
        }
      </Loaded>
      {uncounted.length > 0 && <StockCount products={uncounted} />}
      {needsReason && (
        <ReasonField required value={reason} onChange={setReason} error={publish.errorAt('overrideReason')} />
      )}
      {requireApproval && (
        <Text c="dimmed">Nothing changes for shoppers until a second person approves.</Text>
      )}
    </FormDialog>
  );
}
