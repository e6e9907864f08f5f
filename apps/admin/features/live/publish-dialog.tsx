import { Stack, Text, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { Notice } from '../../components/feedback/notice.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { refreshQueries } from '../../lib/api/refresh.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useFormat } from '../../lib/session.ts';
import { toast } from '../../lib/toast.ts';

const Preview = graphql(`
  query PublishPreview($ladderId: ID!) {
    ladder(id: $ladderId) {
      version
      startsAt
      scenario {
        name
        product {
          title
        }
      }
      publishPreview {
        currency
        priceBefore
        priceAfter
        priceAtStart
        needsReason
        needsApproval
        warnings
      }
    }
  }
`);

const Publish = graphql(
  `
    mutation Publish($input: LadderPublishInput!) {
      ladderPublish(input: $input) {
        ladder {
          publication {
            state
          }
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

function Consequences({ ladder }: { ladder: NonNullable<ResultOf<typeof Preview>['ladder']> }): ReactNode {
  const format = useFormat();
  const { version, scenario, startsAt, publishPreview } = ladder;
  const { currency, priceBefore, priceAfter, priceAtStart, needsApproval, warnings } = publishPreview;
  const price = (amount: string | null): ReactNode => (
    <b>{amount === null ? 'no price' : format.money(amount, currency)}</b>
  );
  return (
    <Stack gap="xs">
      <Text c="dimmed">
        {scenario.product.title}: {scenario.name}, version {version}
      </Text>
      <Text size="md">
        {priceBefore === priceAfter ? (
          <>The posted price stays at {price(priceAfter)} for now.</>
        ) : (
          <>
            The posted price changes from {price(priceBefore)} to {price(priceAfter)}{' '}
            {needsApproval ? 'once this is approved' : 'at once'}.
          </>
        )}{' '}
        {priceAtStart !== null && (
          <>
            The season opens at {price(priceAtStart)} on {format.dateTime(startsAt)}.
          </>
        )}
      </Text>
      {needsApproval && <Text>A second person must approve it first.</Text>}
      {warnings.map((warning) => (
        <Notice key={warning} tone="warn">
          {warning}
        </Notice>
      ))}
    </Stack>
  );
}

interface PublishDialogProps {
  ladderId: string;
  onClose: () => void;
  /** Also called when the ladder only awaits approval. */
  onPublished?: () => void;
}

/** States the change in price before a ladder goes live, and takes a reason where the promise is at stake. */
export function PublishDialog({ ladderId, onClose, onPublished }: PublishDialogProps): ReactNode {
  const [result] = useQuery({ query: Preview, variables: { ladderId } });
  const [reason, setReason] = useState('');
  const publish = useAction(Publish, { fields: ['overrideReason'] });
  const preview = result.data?.ladder?.publishPreview;
  const needsReason = preview?.needsReason ?? false;

  async function submit(): Promise<void> {
    const published = await publish.run({ input: { ladderId, overrideReason: needsReason ? reason : null } });
    if (!published) return refreshQueries();
    toast(published.ladder?.publication?.state === 'PENDING' ? 'Sent for approval' : 'Ladder published');
    onClose();
    onPublished?.();
  }

  return (
    <FormDialog
      title="Publish this ladder?"
      submitLabel={preview?.needsApproval ? 'Ask for approval' : needsReason ? 'Publish anyway' : 'Publish'}
      danger={needsReason}
      disabled={!preview || (needsReason && !reason.trim())}
      action={publish}
      onSubmit={submit}
      onClose={onClose}
    >
      <Loaded result={result} rows={2}>
        {({ ladder }) =>
          ladder ? <Consequences ladder={ladder} /> : <Text>This ladder no longer exists.</Text>
        }
      </Loaded>
      {needsReason && (
        <Textarea
          label="Reason"
          description="It is kept in the audit log."
          value={reason}
          error={publish.errorAt('overrideReason')}
          onChange={(event) => setReason(event.currentTarget.value)}
        />
      )}
    </FormDialog>
  );
}
