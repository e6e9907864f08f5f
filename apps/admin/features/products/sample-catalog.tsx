import { Button, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Notice } from '../../components/feedback/notice.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';

const AddSamples = graphql(
  `
    mutation AddSamples {
      sampleCatalogCreate {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const RemoveSamples = graphql(
  `
    mutation RemoveSamples {
      sampleCatalogRemove {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export function AddSamplesButton(): ReactNode {
  const add = useAction(AddSamples);
  return (
    <Button variant="default" loading={add.pending} onClick={() => void add.run({})}>
      Load the sample catalogue
    </Button>
  );
}

export function SamplesNotice(): ReactNode {
  const { canPlan } = useSession();
  const [confirming, setConfirming] = useState(false);
  const remove = useAction(RemoveSamples, { fields: [], done: 'Samples removed' });
  const close = (): void => setConfirming(false);
  return (
    <Notice>
      Products marked Sample are invented, as are their prices and demand.{' '}
      {canPlan && (
        <Button
          variant="transparent"
          td="underline"
          size="compact-sm"
          h="auto"
          p={0}
          style={{ verticalAlign: 'baseline' }}
          onClick={() => setConfirming(true)}
        >
          Remove the samples
        </Button>
      )}
      {confirming && (
        <FormDialog
          danger
          title="Remove the samples?"
          submitLabel="Remove"
          action={remove}
          onClose={close}
          onSubmit={async () => (await remove.run({})) && close()}
        >
          <Text>The sample products go, with their scenarios. Your own products stay.</Text>
        </FormDialog>
      )}
    </Notice>
  );
}
