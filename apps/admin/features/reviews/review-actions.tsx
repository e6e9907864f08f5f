import { Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { DialogButton } from '../../components/forms/dialog-button.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { ReasonField } from '../../components/forms/reason-field.tsx';
import { type Action, useAction } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';
import { ApproveReview, CloseReview, PublishReview, RollBackReview, type Standing } from './operations.ts';
import { describeChanges } from './review-totals.tsx';
import { isPublishable, rowsIn } from './standing.tsx';

interface BatchButtonProps {
  label: string;
  title: string;
  reviewId: string;
  action: Action<{ input: { reviewId: string; overrideReason?: string } }, unknown>;
  /** What a reason is needed for. */
  reasonFor?: string;
  primary?: boolean;
  children: ReactNode;
}

function BatchButton({
  label,
  title,
  reviewId,
  action,
  reasonFor,
  primary,
  children,
}: BatchButtonProps): ReactNode {
  const [reason, setReason] = useState('');
  const input = { reviewId, ...(reason && { overrideReason: reason }) };
  return (
    <DialogButton label={label} variant={primary ? 'filled' : 'default'}>
      {(close) => (
        <FormDialog
          title={title}
          submitLabel={label}
          danger={!primary}
          action={action}
          onClose={close}
          onSubmit={() => action.run({ input }).then((started) => started && close())}
        >
          {children}
          {reasonFor && <ReasonField value={reason} description={reasonFor} onChange={setReason} />}
        </FormDialog>
      )}
    </DialogButton>
  );
}

const EARLY =
  'Needed where a season is under way, as this breaks its promise. Without one, those are left as they are.';

export function ReviewActions({ review }: { review: Standing }): ReactNode {
  const { format, shop } = useSession();
  const options = { fields: [] };
  const [publish, approve] = [useAction(PublishReview, options), useAction(ApproveReview, options)];
  const [rollBack, close] = [useAction(RollBackReview, options), useAction(CloseReview, options)];
  const ticked = review.counts.filter(isPublishable).reduce((sum, { included }) => sum + included, 0);
  const [waiting, published] = [rowsIn(review, 'AWAITING_APPROVAL'), rowsIn(review, 'PUBLISHED')];
  const warned = review.totals.reduce((sum, totals) => sum + totals.warned, 0);
  const styles = (count: number): string => format.count(count, 'style');
  const changes = review.totals.map((totals) => (
    <Text key={totals.currency}>{describeChanges(format, totals)}.</Text>
  ));
  return (
    <>
      {published + waiting > 0 && (
        <BatchButton
          label="Roll back"
          title={`Roll back ${styles(published + waiting)}?`}
          reviewId={review.id}
          action={rollBack}
          reasonFor={EARLY}
        >
          <Text>Each goes back to the ladder it had before, or else to its list price.</Text>
        </BatchButton>
      )}
      {published > 0 && (
        <BatchButton
          label="Close seasons"
          title={`Close the seasons of ${styles(published)}?`}
          reviewId={review.id}
          action={close}
          reasonFor={EARLY}
        >
          <Text>Each goes back to its list price.</Text>
        </BatchButton>
      )}
      {waiting > 0 && (
        <BatchButton
          primary
          label="Approve"
          title={`Approve ${styles(waiting)}?`}
          reviewId={review.id}
          action={approve}
        >
          {changes}
          <Text>They go live at once. Whoever asked for them cannot approve them.</Text>
        </BatchButton>
      )}
      {ticked > 0 && (
        <BatchButton
          primary
          label={shop.requireApproval ? 'Ask for approval' : 'Publish'}
          title={`Publish ${styles(ticked)}?`}
          reviewId={review.id}
          action={publish}
          reasonFor={
            warned > 0
              ? 'Only for rows that would cut a promised price or reward waiting. Without one, those are skipped.'
              : undefined
          }
        >
          <Text>
            The ticked rows set the posted price from the start of their season, exactly as the table shows
            them.
          </Text>
          {changes}
          {warned > 0 && (
            <Notice tone="warn">{`${format.count(warned, 'row has', 'rows have')} a warning.`}</Notice>
          )}
        </BatchButton>
      )}
    </>
  );
}
