import { Checkbox, SimpleGrid, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { DateField } from '../../../components/forms/date-field.tsx';
import { FormDialog } from '../../../components/forms/form-dialog.tsx';
import { NumberField } from '../../../components/forms/number-field.tsx';
import { graphql } from '../../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../../lib/api/use-action.ts';
import { startOfToday, toSeasonDays, USUAL_SEASON_DAYS } from '../../../lib/format/shop-time.ts';
import { useSession } from '../../../lib/session.ts';
import { LIKE_COLLECTION, NewStylesField, newStylesInput } from '../../fit/new-styles-field.tsx';
import type { Scope } from './selection.ts';

const CreateFromFits = graphql(
  `
    mutation CreateFromFits($input: ScenarioBulkCreateFromFitsInput!) {
      scenarioBulkCreateFromFits(input: $input) {
        job {
          id
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

const OPTIONS = [
  { name: 'withinPricesSeen', label: 'Stay within the prices each product has sold at' },
  { name: 'skipWeakFits', label: 'Skip products whose history is weak' },
  { name: 'refit', label: 'Fit again, with the latest sales' },
] as const;

interface FromFitsDialogProps {
  scope: Scope;
  /** "12 products". */
  products: string;
  onStarted: (started: { job: { id: string } | null } | undefined) => void;
  onClose: () => void;
}

export function FromFitsDialog({ scope, products, onStarted, onClose }: FromFitsDialogProps): ReactNode {
  const { timeZone } = useSession().shop;
  const [name, setName] = useState('From sales history');
  const [start, setStart] = useState(() => startOfToday(timeZone));
  const [days, setDays] = useState(String(USUAL_SEASON_DAYS));
  const [options, setOptions] = useState({ withinPricesSeen: true, skipWeakFits: false, refit: true });
  const [newStyles, setNewStyles] = useState(LIKE_COLLECTION);
  const unsold = newStylesInput(newStyles);
  const create = useAction(CreateFromFits, { fields: ['name', 'startsAt', 'days', 'like', 'sellThrough'] });
  const input = {
    ...scope,
    ...options,
    ...unsold,
    borrow: 'SHOP' as const,
    name,
    startsAt: new Date(start).toISOString(),
    days: toSeasonDays(start, Number(days), timeZone),
  };

  return (
    <FormDialog
      title={`Create scenarios for ${products}`}
      submitLabel="Create scenarios"
      disabled={!unsold || !Number.isFinite(input.days)}
      action={create}
      onClose={onClose}
      onSubmit={() => create.run({ input }).then(onStarted)}
    >
      <Text c="dimmed">
        Each style gets a demand curve from its sales, with help from its collection where they are thin, and
        the recommended ladder for its stock on hand. Nothing is published.
      </Text>
      <TextInput
        label="Scenario name"
        value={name}
        error={create.errorAt('name')}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <SimpleGrid cols={2} spacing="sm">
        <DateField
          label="Season starts"
          value={start}
          error={create.errorAt('startsAt')}
          onChange={setStart}
        />
        <NumberField
          label="Season length"
          unit="days"
          value={days}
          error={create.errorAt('days')}
          onChange={setDays}
        />
      </SimpleGrid>
      <NewStylesField value={newStyles} errorAt={create.errorAt} onChange={setNewStyles} />
      {OPTIONS.map(({ name: option, label }) => (
        <Checkbox
          key={option}
          label={label}
          checked={options[option]}
          onChange={() => setOptions({ ...options, [option]: !options[option] })}
        />
      ))}
    </FormDialog>
  );
}
