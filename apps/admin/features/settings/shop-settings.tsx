import { Button, Group, NativeSelect, Stack, Switch, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { ProblemAlert } from '../../components/feedback/notice.tsx';
import { Section } from '../../components/layout/section.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';

const ShopQuery = graphql(`
  query ShopSettings {
    shop {
      timeZone
      closeSeasonsAtEnd
      keepLaddersDays
      keepLogsDays
      keepAuditDays
    }
  }
`);

const UpdateShop = graphql(
  `
    mutation UpdateShop($input: ShopUpdateInput!) {
      shopUpdate(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

type Shop = ResultOf<typeof ShopQuery>['shop'];

const KEPT = [
  {
    field: 'keepLaddersDays',
    label: 'Keep unused versions',
    description: 'Ladders that were never published or simulated. A scenario’s latest one stays.',
  },
  {
    field: 'keepLogsDays',
    label: 'Keep logs',
    description: 'Finished jobs, unpaid holds and expired sessions.',
  },
  { field: 'keepAuditDays', label: 'Keep the audit log', description: 'Who changed what.' },
] as const;
const USUAL_DAYS = [30, 90, 365, 730];

/** The usual choices, and the saved one in case the API was given another. */
const including = <Value,>(usual: readonly Value[], saved: Value | null): Value[] =>
  saved === null || usual.includes(saved) ? [...usual] : [saved, ...usual];

function ShopForm({ saved }: { saved: Shop }): ReactNode {
  const { format } = useSession();
  const [changes, setChanges] = useState<Partial<Shop>>({});
  const update = useAction(UpdateShop, { fields: [], done: 'Settings saved' });
  const shop = { ...saved, ...changes };
  const zones = including(
    ['UTC', ...Intl.supportedValuesOf('timeZone').filter((zone) => zone !== 'UTC')],
    saved.timeZone,
  );

  async function save(): Promise<void> {
    if (!(await update.run({ input: changes }))) return;
    // The session, and so every date on screen, has the zone that the page was loaded with.
    if (shop.timeZone !== saved.timeZone) location.reload();
    else setChanges({});
  }

  return (
    <Stack gap="md" maw={640}>
      <Section title="Seasons">
        <Stack gap="sm">
          <NativeSelect
            label="Time zone"
            description="Dates are entered and shown in it. Saved seasons and schedules keep their moments in time."
            data={zones.map((value) => ({ value, label: value.replaceAll('_', ' ') }))}
            value={shop.timeZone}
            onChange={(event) => setChanges({ ...changes, timeZone: event.currentTarget.value })}
          />
          <Switch
            label="Close seasons at their end"
            description="The list price comes back as soon as a season and its promise have ended."
            checked={shop.closeSeasonsAtEnd}
            onChange={() => setChanges({ ...changes, closeSeasonsAtEnd: !shop.closeSeasonsAtEnd })}
          />
        </Stack>
      </Section>
      <Section title="Pruning" description="What is older than this is deleted within the hour, for good.">
        <Stack gap="sm">
          {KEPT.map(({ field, ...words }) => (
            <NativeSelect
              key={field}
              {...words}
              data={[
                { value: '', label: 'For ever' },
                ...including(USUAL_DAYS, saved[field]).map((days) => ({
                  value: String(days),
                  label: `For ${format.count(days, 'day')}`,
                })),
              ]}
              value={shop[field] ?? ''}
              onChange={(event) =>
                setChanges({ ...changes, [field]: Number(event.currentTarget.value) || null })
              }
            />
          ))}
          <Text c="dimmed">
            Sales, the stock ledger, price history and published ladders are always kept.
          </Text>
        </Stack>
      </Section>
      <ProblemAlert problems={update.unplaced} />
      <Group>
        <Button
          disabled={Object.keys(changes).length === 0}
          loading={update.pending}
          onClick={() => void save()}
        >
          Save settings
        </Button>
      </Group>
    </Stack>
  );
}

export function ShopSettings(): ReactNode {
  const [result] = useQuery({ query: ShopQuery });
  return <Loaded result={result}>{({ shop }) => <ShopForm saved={shop} />}</Loaded>;
}
