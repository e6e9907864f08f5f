import { Button, Code, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Status } from '../../components/feedback/status.tsx';
import { ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { Section } from '../../components/layout/section.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { QueryTable } from '../../components/table/query-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { PageEnd } from '../../lib/api/page-info.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { usePolling } from '../../lib/api/use-polling.ts';
import { useFormat } from '../../lib/session.ts';
import { EVENT_NAMES } from './webhook-dialog.tsx';

const DeliveriesQuery = graphql(
  `
    query Deliveries($after: String) {
      webhookDeliveries(first: 15, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          id
          eventType
          state
          body
          createdAt
          nextAttemptAt
          endpoint {
            url
          }
          attempts {
            at
            status
            error
            milliseconds
          }
        }
      }
    }
  `,
  [PageEnd],
);
const Resend = graphql(
  `
    mutation Resend($deliveryId: ID!) {
      webhookDeliveryResend(input: { deliveryId: $deliveryId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

type Delivery = ResultOf<typeof DeliveriesQuery>['webhookDeliveries']['nodes'][number];

const STATES = {
  DELIVERED: { tone: 'good', label: 'Delivered' },
  PENDING: { tone: 'info', label: 'Trying' },
  FAILED: { tone: 'bad', label: 'Failed' },
} as const;

function DeliveryDialog({ delivery, onClose }: { delivery: Delivery; onClose: () => void }): ReactNode {
  const format = useFormat();
  const resend = useAction(Resend, { fields: [], done: 'It is on its way again' });
  return (
    <FormDialog
      title={`Delivery: ${EVENT_NAMES[delivery.eventType]}`}
      submitLabel="Send again"
      size="lg"
      action={resend}
      onSubmit={async () => (await resend.run({ deliveryId: delivery.id })) && onClose()}
      onClose={onClose}
    >
      <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {JSON.stringify(JSON.parse(delivery.body), null, 2)}
      </Code>
      <DataTable
        label="Attempts"
        rows={delivery.attempts}
        empty={<Text c="dimmed">Not tried yet.</Text>}
        columns={[
          { header: 'Tried', cell: ({ at }) => format.dateTime(at) },
          { header: 'Answer', cell: ({ status, error }) => error ?? status },
          { header: 'Took', numeric: true, cell: ({ milliseconds }) => `${format.number(milliseconds)} ms` },
        ]}
      />
    </FormDialog>
  );
}

export function Deliveries(): ReactNode {
  const format = useFormat();
  // Held here, as new deliveries move the rows while a dialog is open.
  const [opened, setOpened] = useState<Delivery | null>(null);
  usePolling();
  return (
    <Section flush title="Deliveries">
      <QueryTable
        label="Deliveries"
        noun="delivery"
        plural="deliveries"
        query={DeliveriesQuery}
        pick={({ webhookDeliveries }) => webhookDeliveries}
        empty={
          <Text c="dimmed" px="md" pb="md">
            Nothing has been sent yet.
          </Text>
        }
        columns={[
          {
            header: 'Event',
            cell: ({ eventType, createdAt }) => (
              <TwoLines below={format.dateTime(createdAt)}>{EVENT_NAMES[eventType]}</TwoLines>
            ),
          },
          {
            header: 'Address',
            hideOnPhone: true,
            cell: ({ endpoint }) => <TwoLines>{endpoint.url}</TwoLines>,
          },
          {
            header: 'State',
            cell: ({ state, attempts, nextAttemptAt }) => (
              <TwoLines
                below={attempts.length > 0 && nextAttemptAt && `Next try ${format.dateTime(nextAttemptAt)}`}
              >
                <Status tone={STATES[state].tone}>{STATES[state].label}</Status>
              </TwoLines>
            ),
          },
          {
            header: 'Actions',
            actions: true,
            cell: (delivery) => (
              <Button {...ROW_BUTTON} onClick={() => setOpened(delivery)}>
                Details
              </Button>
            ),
          },
        ]}
      />
      {opened && <DeliveryDialog delivery={opened} onClose={() => setOpened(null)} />}
    </Section>
  );
}
