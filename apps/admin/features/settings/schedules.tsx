import { Checkbox, NativeSelect, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { ConfirmButton } from '../../components/forms/confirm-button.tsx';
import { DialogButton } from '../../components/forms/dialog-button.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { Section } from '../../components/layout/section.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { TwoLines } from '../../components/table/two-lines.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';

const SchedulesQuery = graphql(`
  query Schedules {
    recomputeSchedules {
      id
      name
      cron
      publish
      nextRunAt
    }
  }
`);
const Create = graphql(
  `
    mutation CreateSchedule($input: RecomputeScheduleCreateInput!) {
      recomputeScheduleCreate(input: $input) {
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
    mutation DeleteSchedule($scheduleId: ID!) {
      recomputeScheduleDelete(input: { scheduleId: $scheduleId }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

const TIMES = [
  { value: '0 3 * * *', label: 'Every night at 03:00' },
  { value: '0 3 * * 1', label: 'Every Monday at 03:00' },
  { value: '0 * * * *', label: 'Every hour' },
] as const;

function ScheduleDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { timeZone } = useSession().shop;
  const [name, setName] = useState('Nightly recompute');
  const [cron, setCron] = useState<string>(TIMES[0].value);
  const [liveOnly, setLiveOnly] = useState(true);
  const [publish, setPublish] = useState(false);
  const create = useAction(Create, { fields: ['name'], done: 'Schedule added' });
  const recompute = { filter: liveOnly ? { live: true } : null, skipUnchanged: true, publish };
  return (
    <FormDialog
      title="New schedule"
      submitLabel="Add schedule"
      action={create}
      onSubmit={async () => (await create.run({ input: { name, cron, recompute } })) && onClose()}
      onClose={onClose}
    >
      <TextInput
        data-autofocus
        label="Name"
        value={name}
        onChange={(event) => setName(event.currentTarget.value)}
        error={create.errorAt('name')}
      />
      <NativeSelect
        label="When"
        description={`In the shop’s time zone, ${timeZone}.`}
        data={TIMES}
        value={cron}
        onChange={(event) => setCron(event.currentTarget.value)}
      />
      <Checkbox
        label="Only scenarios that are live"
        checked={liveOnly}
        onChange={(event) => setLiveOnly(event.currentTarget.checked)}
      />
      <Checkbox
        label="Publish each new ladder that keeps the promise"
        checked={publish}
        onChange={(event) => setPublish(event.currentTarget.checked)}
      />
    </FormDialog>
  );
}

export function Schedules(): ReactNode {
  const { canPlan, format } = useSession();
  const [result] = useQuery({ query: SchedulesQuery });
  const remove = useAction(Delete, { done: 'Schedule deleted' });
  const create = (
    <DialogButton label="New schedule" variant="default">
      {(close) => <ScheduleDialog onClose={close} />}
    </DialogButton>
  );
  return (
    <Section
      flush
      title="Schedules"
      description="Recompute ladders at set times, so that they follow the stock."
      actions={canPlan && create}
    >
      <Loaded result={result} rows={1}>
        {({ recomputeSchedules }) => (
          <DataTable
            label="Schedules"
            rows={recomputeSchedules}
            rowKey={({ id }) => id}
            empty={
              <Text c="dimmed" px="md" pb="md">
                Nothing is scheduled.
              </Text>
            }
            columns={[
              {
                header: 'Name',
                cell: ({ name, cron, publish }) => (
                  <TwoLines
                    below={`${TIMES.find(({ value }) => value === cron)?.label ?? cron}${publish ? ', and publishes' : ''}`}
                  >
                    {name}
                  </TwoLines>
                ),
              },
              { header: 'Next run', cell: ({ nextRunAt }) => format.dateTime(nextRunAt) },
              {
                header: 'Actions',
                actions: true,
                cell: ({ id, name }) =>
                  canPlan && (
                    <ConfirmButton label="Delete" about={name} action={remove} variables={{ scheduleId: id }}>
                      It will not run again.
                    </ConfirmButton>
                  ),
              },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
