import { Checkbox, Radio, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { graphql, type VariablesOf } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';

export const SetStatus = graphql(
  `
    mutation SetStatus($input: ProductStatusSetInput!) {
      productStatusSet(input: $input) {
        changed
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

type Input = VariablesOf<typeof SetStatus>['input'];
export type ProductStatus = Input['status'];
export type Selection = Pick<Input, 'skus' | 'search' | 'filter'>;

export const STATUS_WORDS: Record<ProductStatus, { name: string; meaning: string }> = {
  ON_SALE: { name: 'On sale', meaning: 'It sells while it has stock and a price.' },
  OFF_SALE: {
    name: 'Off sale',
    meaning:
      'Shoppers see it as sold out. Its stock, price and season stay, and carts can still be paid for. A connected shop goes on selling it until you stop it there.',
  },
  ARCHIVED: {
    name: 'Archived',
    meaning: 'It is off sale, and left out of lists and plans. Its history stays, and it can be restored.',
  },
};

interface StatusDialogProps {
  selection: Selection;
  /** Such as "3 products". */
  about: string;
  status?: ProductStatus;
  /** `ask` offers the choice, starting with the product alone. */
  wholeStyles: boolean | 'ask';
  onDone?: () => void;
  onClose: () => void;
}

export function StatusDialog({
  selection,
  about,
  status,
  wholeStyles,
  onDone,
  onClose,
}: StatusDialogProps): ReactNode {
  const [chosen, setChosen] = useState(status);
  const [whole, setWhole] = useState(wholeStyles === true);
  const save = useAction(SetStatus, { fields: [], done: 'Status changed' });

  async function submit(): Promise<void> {
    if (!chosen || !(await save.run({ input: { ...selection, status: chosen, wholeStyles: whole } }))) return;
    onClose();
    onDone?.();
  }

  return (
    <FormDialog
      title={`Status of ${about}`}
      submitLabel="Save"
      disabled={!chosen}
      action={save}
      onSubmit={submit}
      onClose={onClose}
    >
      <Radio.Group aria-label="Status" value={chosen ?? null} onChange={(value) => setChosen(value)}>
        <Stack gap="sm">
          {Object.entries(STATUS_WORDS).map(([value, { name, meaning }]) => (
            <Radio key={value} value={value} label={name} description={meaning} />
          ))}
        </Stack>
      </Radio.Group>
      {wholeStyles === 'ask' && (
        <Checkbox
          label="For every size of its style"
          checked={whole}
          onChange={(event) => setWhole(event.currentTarget.checked)}
        />
      )}
    </FormDialog>
  );
}
