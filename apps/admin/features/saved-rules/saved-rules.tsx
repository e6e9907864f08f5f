import { Group, SimpleGrid, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useQuery } from 'urql';
import { Loaded } from '../../components/feedback/loaded.tsx';
import { DialogButton, ROW_BUTTON } from '../../components/forms/dialog-button.tsx';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { NumberField } from '../../components/forms/number-field.tsx';
import { Section } from '../../components/layout/section.tsx';
import { DataTable } from '../../components/table/data-table.tsx';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { useSession } from '../../lib/session.ts';
import { LabelSelect } from '../products/list/label-select.tsx';
import { readEndings, showEndings } from '../scenario/draft/endings.ts';
import { RuleField } from '../scenario/form/rule-field.tsx';

const SavedRulesQuery = graphql(`
  query SavedRules {
    products(first: 1) {
      nodes {
        currency
      }
    }
    savedRules {
      collection
      values {
        maxPercentUnderList
        maxPercentOverList
        minMarginPercent
        priceEndings
        maxRungs
        maxStepPercent
      }
    }
  }
`);

const SaveRules = graphql(
  `
    mutation SaveRules($input: SavedRulesUpdateInput!) {
      savedRulesUpdate(input: $input) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

type Saved = ResultOf<typeof SavedRulesQuery>['savedRules'][number];
type Values = Saved['values'];

const NUMBERS = [
  {
    name: 'maxPercentUnderList',
    label: 'At most under list',
    unit: '%',
    words: (n: number) => `at most ${n}% under list`,
  },
  {
    name: 'maxPercentOverList',
    label: 'At most over list',
    unit: '%',
    words: (n: number) => `at most ${n}% over list`,
  },
  {
    name: 'minMarginPercent',
    label: 'Minimum margin',
    unit: '%',
    words: (n: number) => `a margin of ${n}% or more`,
  },
  {
    name: 'maxStepPercent',
    label: 'Largest step',
    unit: '%',
    words: (n: number) => `steps of at most ${n}%`,
  },
  { name: 'maxRungs', label: 'Most rungs', unit: undefined, words: (n: number) => `at most ${n} rungs` },
] as const;

function describe(values: Values, currency: string): string {
  const parts = NUMBERS.flatMap(({ name, words }) => (values[name] === null ? [] : words(values[name])));
  if (values.priceEndings) parts.push(`ending in ${showEndings(values.priceEndings, currency)}`);
  const text = parts.join(', ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function textsOf(values: Values | undefined, currency: string): Record<string, string> {
  const numbers = Object.fromEntries(NUMBERS.map(({ name }) => [name, String(values?.[name] ?? '')]));
  return { ...numbers, priceEndings: showEndings(values?.priceEndings ?? [], currency) };
}

interface RulesDialogProps {
  all: readonly Saved[];
  initial: string;
  currency: string;
  onClose: () => void;
}

function RulesDialog({ all, initial, currency, onClose }: RulesDialogProps): ReactNode {
  const savedFor = (name: string): Record<string, string> =>
    textsOf(all.find((saved) => (saved.collection ?? '') === name)?.values, currency);
  const [collection, setCollection] = useState(initial);
  const [texts, setTexts] = useState(() => savedFor(initial));
  const fields = [...NUMBERS.map(({ name }) => name), 'priceEndings'].map((name) => `values.${name}`);
  const save = useAction(SaveRules, { fields, done: 'Rules saved' });
  const numbers = Object.fromEntries(
    NUMBERS.map(({ name }) => [name, texts[name] ? Number(texts[name]) : null]),
  );
  const values = { ...numbers, priceEndings: readEndings(texts.priceEndings ?? '', currency) };
  const field = (name: string) => ({
    value: texts[name] ?? '',
    error: save.errorAt(`values.${name}`),
    onChange: (text: string) => setTexts({ ...texts, [name]: text }),
  });
  return (
    <FormDialog
      title="Saved rules"
      submitLabel="Save rules"
      disabled={Object.values(numbers).some(Number.isNaN) || !Number.isInteger(numbers.maxRungs ?? 0)}
      action={save}
      onClose={onClose}
      onSubmit={() =>
        save.run({ input: { collection: collection || null, values } }).then((saved) => saved && onClose())
      }
    >
      <LabelSelect
        kind="COLLECTION"
        label="Collection"
        none="The whole shop"
        value={collection || null}
        onChange={(name) => {
          setCollection(name ?? '');
          setTexts(savedFor(name ?? ''));
        }}
      />
      <SimpleGrid cols={2} spacing="sm">
        {NUMBERS.map(({ name, label, unit }) => (
          <NumberField key={name} label={label} unit={unit} {...field(name)} />
        ))}
        <RuleField rule="priceEndings" currency={currency} {...field('priceEndings')} />
      </SimpleGrid>
      <Text c="dimmed">
        {collection
          ? "A blank field takes the shop's rule."
          : 'A blank field keeps the usual rule, if there is one.'}{' '}
        Scenarios that already exist keep their rules.
      </Text>
    </FormDialog>
  );
}

export function SavedRules(): ReactNode {
  const { canPlan } = useSession();
  const [result] = useQuery({ query: SavedRulesQuery });
  const all = result.data?.savedRules ?? [];
  const currency = result.data?.products.nodes[0]?.currency ?? 'USD';
  const dialog = (initial: string) =>
    function dialogFor(close: () => void): ReactNode {
      return <RulesDialog all={all} initial={initial} currency={currency} onClose={close} />;
    };
  return (
    <Section
      flush
      title="Saved rules"
      description="Every new plan starts from these. Unless they say otherwise, it has at most six rungs, which end like its list price. A collection's plan also stays within 20% under list."
      actions={
        canPlan &&
        result.data && (
          <DialogButton label="Set rules" variant="default">
            {dialog('')}
          </DialogButton>
        )
      }
    >
      <Loaded result={result} rows={1}>
        {() => (
          <DataTable
            label="Saved rules"
            rows={all}
            rowKey={({ collection }) => collection ?? ''}
            empty={<Group p={4} />}
            columns={[
              { header: 'For', cell: ({ collection }) => collection ?? 'The whole shop' },
              { header: 'Rules', cell: ({ values }) => describe(values, currency) },
              {
                header: 'Edit',
                actions: true,
                cell: ({ collection }) =>
                  canPlan && (
                    <DialogButton label="Edit" about={collection ?? 'the whole shop'} {...ROW_BUTTON}>
                      {dialog(collection ?? '')}
                    </DialogButton>
                  ),
              },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
