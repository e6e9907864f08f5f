import { SimpleGrid, Text } from '@mantine/core';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { DateField } from '../../../components/forms/date-field.tsx';
import { FormDialog } from '../../../components/forms/form-dialog.tsx';
import { NumberField } from '../../../components/forms/number-field.tsx';
import { graphql } from '../../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../../lib/api/use-action.ts';
import { startOfToday, toSeasonDays, USUAL_SEASON_DAYS } from '../../../lib/format/shop-time.ts';
import { paths } from '../../../lib/paths.ts';
import { useSession } from '../../../lib/session.ts';
import { LIKE_COLLECTION, NewStylesField, newStylesInput } from '../../fit/new-styles-field.tsx';
import { LabelSelect } from '../list/label-select.tsx';
import type { Scope } from './selection.ts';

export const CreateReview = graphql(
  `
    mutation CreateReview($input: ReviewCreateInput!) {
      reviewCreate(input: $input) {
        review {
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

interface PlanDialogProps {
  /** Products that are already chosen, and how to name them: "12 products". Without it, a collection is asked for. */
  chosen?: { scope: Scope; name: string };
  onClose: () => void;
}

export function PlanDialog({ chosen, onClose }: PlanDialogProps): ReactNode {
  const { timeZone } = useSession().shop;
  const router = useRouter();
  const [collection, setCollection] = useState<string | null>(null);
  const [newStyles, setNewStyles] = useState(LIKE_COLLECTION);
  const [start, setStart] = useState(() => startOfToday(timeZone));
  const [days, setDays] = useState(String(USUAL_SEASON_DAYS));
  const create = useAction(CreateReview, { fields: ['season.startsAt', 'season.days', 'like'] });

  async function submit(): Promise<void> {
    const season = {
      startsAt: new Date(start).toISOString(),
      days: toSeasonDays(start, Number(days), timeZone),
      ...newStylesInput(newStyles),
    };
    const scope = chosen?.scope ?? { filter: { collection } };
    const started = await create.run({ input: { ...scope, season } });
    if (started?.review) router.push(paths.review(started.review.id));
  }

  return (
    <FormDialog
      title={chosen ? `Plan a season for ${chosen.name}` : 'Plan a collection'}
      submitLabel="Work out prices"
      disabled={!Number.isFinite(Number(days)) || !newStylesInput(newStyles)}
      action={create}
      onClose={onClose}
      onSubmit={submit}
    >
      <Text c="dimmed">
        Each style gets a plan from its own sales and those of its collection, within your saved rules. No
        price changes until you have reviewed and published them.
      </Text>
      {!chosen && (
        <LabelSelect
          kind="COLLECTION"
          label="Collection"
          none="Every product"
          value={collection}
          onChange={setCollection}
        />
      )}
      <SimpleGrid cols={2} spacing="sm">
        <DateField
          label="Season starts"
          value={start}
          error={create.errorAt('season.startsAt')}
          onChange={setStart}
        />
        <NumberField
          label="Season length"
          unit="days"
          value={days}
          error={create.errorAt('season.days')}
          onChange={setDays}
        />
      </SimpleGrid>
      <NewStylesField value={newStyles} onChange={setNewStyles} errorAt={create.errorAt} />
    </FormDialog>
  );
}
