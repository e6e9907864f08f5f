import { Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { DialogButton, ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';
import { PreviewQuery, PriceChange } from './price-change.tsx';
import { ReasonField } from '../../components/forms/reason-field.tsx';

export const PendingPublication = graphql(`
  fragment PendingPublication on Publication {
    id
    requestedAt
    requestedBy
    requestedById
    overrideReason
    product {
      sku
      title
    }
    ladder {
      id
      version
      scenario {
        name
      }
    }
  }
`);

const Approve = graphql(
  `
    mutation Approve($publicationId: ID!) {
      publicationApprove(input: { publicationId: $publicationId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

const Reject = graphql(
  `
    mutation Reject($input: PublicationRejectInput!) {
      publicationReject(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

type Publication = ResultOf<typeof PendingPublication>;

interface DecisionProps {
  publication: Publication;
  onClose: () => void;
}

function ApproveDialog({ publication, onClose }: DecisionProps): ReactNode {
  const [result] = useQuery({ query: PreviewQuery, variables: { id: publication.ladder.id } });
  const approve = useAction(Approve, { fields: [], done: 'The ladder is live' });
  return (
    <FormDialog
      title="Approve and publish this ladder?"
      submitLabel="Approve and publish"
      size="lg"
      disabled={!result.data?.ladder}
      action={approve}
      onSubmit={async () => (await approve.run({ publicationId: publication.id })) && onClose()}
      onClose={onClose}
    >
      <Loaded result={result}>{({ ladder }) => ladder && <PriceChange ladder={ladder} />}</Loaded>
      {publication.overrideReason && (
        <Text>
          {publication.requestedBy} gave this reason: “{publication.overrideReason}”
        </Text>
      )}
    </FormDialog>
  );
}

function RejectDialog({ publication, onClose, verb }: DecisionProps & { verb: string }): ReactNode {
  const [reason, setReason] = useState('');
  const reject = useAction(Reject, { fields: ['reason'], done: 'The ladder will not be published' });
  const input = { publicationId: publication.id, reason: reason.trim() || null };
  return (
    <FormDialog
      title={`${verb} this request?`}
      submitLabel={verb}
      danger
      action={reject}
      onSubmit={async () => (await reject.run({ input })) && onClose()}
      onClose={onClose}
    >
      <Text>The posted price does not change.</Text>
      <ReasonField value={reason} onChange={setReason} error={reject.errorAt('reason')} />
    </FormDialog>
  );
}

/** Whoever asked may withdraw the request, but not approve it. */
export function ApprovalButtons({ publication }: { publication: Publication }): ReactNode {
  const { canPlan, me } = useSession();
  if (!canPlan) return null;
  const own = publication.requestedById === me.id;
  const verb = own ? 'Withdraw' : 'Reject';
  const about = publication.product.title;
  return (
    <Group gap="xs" wrap="nowrap">
      {!own && (
        <DialogButton label="Approve" about={about} size="compact-sm">
          {(close) => <ApproveDialog publication={publication} onClose={close} />}
        </DialogButton>
      )}
      <DialogButton label={verb} about={about} {...ROW_BUTTON}>
        {(close) => <RejectDialog publication={publication} verb={verb} onClose={close} />}
      </DialogButton>
    </Group>
  );
}
