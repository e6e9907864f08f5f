import { Button, Group, Stack, Text } from '@mantine/core';
import { IconWebhook } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Empty } from '../../components/feedback/empty.tsx';
import { Status } from '../../components/feedback/status.tsx';
import { ConfirmButton } from '../../components/forms/confirm-button.tsx';
import { DialogButton, ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { Section } from '../../components/layout/section.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { Deliveries } from './deliveries.tsx';
import { Endpoint, EVENT_NAMES, SigningSecretDialog, WebhookDialog } from './webhook-dialog.tsx';

const EndpointsQuery = graphql(
  `
    query Endpoints($after: String) {
      webhookEndpoints(first: 10, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          ...Endpoint
        }
      }
    }
  `,
  [PageEnd, Endpoint],
);
const Ping = graphql(
  `
    mutation PingEndpoint($endpointId: ID!) {
      webhookEndpointPing(input: { endpointId: $endpointId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const Rotate = graphql(
  `
    mutation RotateSecret($endpointId: ID!) {
      webhookEndpointSecretRotate(input: { endpointId: $endpointId }) {
        secret
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);
const Delete = graphql(
  `
    mutation DeleteEndpoint($endpointId: ID!) {
      webhookEndpointDelete(input: { endpointId: $endpointId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

function RotateDialog({ endpointId, onClose }: { endpointId: string; onClose: () => void }): ReactNode {
  const [secret, setSecret] = useState<string | null>();
  const rotate = useAction(Rotate, { fields: [] });
  if (secret) return <SigningSecretDialog secret={secret} onClose={onClose} />;
  return (
    <FormDialog
      title="Replace the signing secret?"
      submitLabel="Replace"
      action={rotate}
      onSubmit={async () => setSecret((await rotate.run({ endpointId }))?.secret)}
      onClose={onClose}
    >
      <Text>Your receiver will need the new secret to check deliveries.</Text>
    </FormDialog>
  );
}

function EndpointButtons({ endpoint }: { endpoint: Endpoint }): ReactNode {
  const { id: endpointId, url } = endpoint;
  const ping = useAction(Ping, { done: 'A test is on its way' });
  const remove = useAction(Delete, { done: 'Webhook deleted' });
  return (
    <Group gap="xs" justify="flex-end" w={{ sm: 'max-content' }}>
      <Button
        {...ROW_BUTTON}
        aria-label={`Send a test: ${url}`}
        loading={ping.pending}
        onClick={() => void ping.run({ endpointId })}
      >
        Send a test
      </Button>
      <DialogButton label="Edit" about={url} {...ROW_BUTTON}>
        {(close) => <WebhookDialog endpoint={endpoint} onClose={close} />}
      </DialogButton>
      <DialogButton label="New secret" about={url} {...ROW_BUTTON}>
        {(close) => <RotateDialog endpointId={endpointId} onClose={close} />}
      </DialogButton>
      <ConfirmButton label="Delete" about={url} action={remove} variables={{ endpointId }}>
        Nothing more is sent there, and its deliveries leave the log.
      </ConfirmButton>
    </Group>
  );
}

export function Webhooks(): ReactNode {
  const create = (
    <DialogButton label="New webhook">{(close) => <WebhookDialog onClose={close} />}</DialogButton>
  );
  return (
    <Stack gap="md">
      <Section
        flush
        title="Webhooks"
        description="Tell your other systems of price changes, sell-outs and finished jobs."
        actions={create}
      >
        <QueryTable
          label="Webhooks"
          noun="webhook"
          param="webhooks"
          query={EndpointsQuery}
          pick={({ webhookEndpoints }) => webhookEndpoints}
          empty={<Empty icon={IconWebhook} title="No webhooks yet" />}
          columns={[
            {
              header: 'Address',
              cell: ({ url, description, enabled, eventTypes }) => (
                <TwoLines
                  below={[description, eventTypes.map((type) => EVENT_NAMES[type]).join(', ')]
                    .filter(Boolean)
                    .join(' · ')}
                >
                  {url} {!enabled && <Status>Off</Status>}
                </TwoLines>
              ),
            },
            {
              header: 'Actions',
              actions: true,
              cell: (endpoint) => <EndpointButtons endpoint={endpoint} />,
            },
          ]}
        />
      </Section>
      <Deliveries />
    </Stack>
  );
}
