import { Checkbox, Stack, Switch, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { SecretDialog } from '../../components/forms/secret-dialog.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';

export const Endpoint = graphql(`
  fragment Endpoint on WebhookEndpoint {
    id
    url
    description
    enabled
    eventTypes
  }
`);
export type Endpoint = ResultOf<typeof Endpoint>;
type EventType = Endpoint['eventTypes'][number];

export const EVENT_NAMES: Record<EventType, string> = {
  PRICE_CHANGED: 'Price changed',
  PRODUCT_SOLD_OUT: 'Sold out',
  PRODUCT_BACK_IN_STOCK: 'Back in stock',
  PRODUCT_SKU_CHANGED: 'SKU changed',
  JOB_FINISHED: 'Job finished',
  PING: 'Test',
};
const OFFERED: EventType[] = ['PRICE_CHANGED', 'PRODUCT_SOLD_OUT', 'PRODUCT_SKU_CHANGED', 'JOB_FINISHED'];

const Create = graphql(
  `
    mutation CreateEndpoint($input: WebhookEndpointCreateInput!) {
      webhookEndpointCreate(input: $input) {
        secret
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const Update = graphql(
  `
    mutation UpdateEndpoint($input: WebhookEndpointUpdateInput!) {
      webhookEndpointUpdate(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const FIELDS = ['url', 'description', 'eventTypes'];

export function SigningSecretDialog(props: { secret: string; onClose: () => void }): ReactNode {
  return (
    <SecretDialog title="Signing secret" label="Secret" {...props}>
      Your receiver checks each delivery’s signature with it, using any Standard Webhooks library.
    </SecretDialog>
  );
}

export function WebhookDialog({
  endpoint,
  onClose,
}: {
  endpoint?: Endpoint;
  onClose: () => void;
}): ReactNode {
  const [url, setUrl] = useState(endpoint?.url ?? '');
  const [description, setDescription] = useState(endpoint?.description ?? '');
  const [eventTypes, setEventTypes] = useState(endpoint?.eventTypes ?? OFFERED);
  const [enabled, setEnabled] = useState(endpoint?.enabled ?? true);
  const [secret, setSecret] = useState<string | null>();
  const create = useAction(Create, { fields: FIELDS });
  const update = useAction(Update, { fields: FIELDS, done: 'Webhook saved' });
  const action = endpoint ? update : create;

  async function submit(): Promise<void> {
    const input = { url, description, eventTypes };
    if (!endpoint) setSecret((await create.run({ input }))?.secret);
    else if (await update.run({ input: { ...input, enabled, endpointId: endpoint.id } })) onClose();
  }

  if (secret) return <SigningSecretDialog secret={secret} onClose={onClose} />;
  return (
    <FormDialog
      title={endpoint ? 'Edit webhook' : 'New webhook'}
      submitLabel={endpoint ? 'Save' : 'Create webhook'}
      action={action}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextInput
        data-autofocus
        type="url"
        label="Address"
        value={url}
        onChange={(event) => setUrl(event.currentTarget.value)}
        error={action.errorAt('url')}
      />
      <TextInput
        label="Description"
        value={description}
        onChange={(event) => setDescription(event.currentTarget.value)}
        error={action.errorAt('description')}
      />
      <Checkbox.Group
        label="Send when"
        value={eventTypes}
        onChange={setEventTypes}
        error={action.errorAt('eventTypes')}
      >
        <Stack gap={6} my={6}>
          {OFFERED.map((type) => (
            <Checkbox key={type} value={type} label={EVENT_NAMES[type]} />
          ))}
        </Stack>
      </Checkbox.Group>
      {endpoint && (
        <Switch
          label="Switched on"
          checked={enabled}
          onChange={(event) => setEnabled(event.currentTarget.checked)}
        />
      )}
    </FormDialog>
  );
}
