import { NativeSelect, SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { NumberField } from '../../../components/forms/number-field.tsx';
import { Advanced } from '../../../components/layout/advanced.tsx';
import { Section } from '../../../components/layout/section.tsx';
import { POLICY_NAMES, POLICY_SUMMARIES, type PolicyKind } from '../../../lib/words.ts';
import { type FormProps, PART_NAMES, type PolicyDraft } from '../draft/draft.ts';
import { usualCalendar, usualPrice } from '../draft/from-scenario.ts';
import { numberOf, roundPrice } from '../draft/numbers.ts';
import type { Product } from '../api/operations.ts';
import { CalendarRows, RungRows } from './own-prices.tsx';

const EVERYDAY: PolicyKind[] = ['RECOMMENDED', 'FIXED', 'CUSTOM_LADDER', 'CALENDAR'];
const ADVANCED = (Object.keys(POLICY_NAMES) as PolicyKind[]).filter((kind) => !EVERYDAY.includes(kind));

const optionOf = (value: PolicyKind): { value: string; label: string } => ({
  value,
  label: POLICY_NAMES[value],
});
const METHODS = [...EVERYDAY.map(optionOf), { group: 'Advanced', items: ADVANCED.map(optionOf) }];

export function MethodCard({ product, ...form }: FormProps & { product: Product }): ReactNode {
  const { draft, edit, errorAt, currency } = form;
  const { policy } = draft;
  const change = (changes: Partial<PolicyDraft>): void => edit({ policy: { ...policy, ...changes } });
  const choose = (kind: PolicyKind): void =>
    change({
      kind,
      ...(kind === 'CALENDAR' &&
        policy.calendar.length === 0 && { calendar: usualCalendar(product, numberOf(draft.days)) }),
      ...(kind === 'CUSTOM_LADDER' &&
        policy.rungs.length === 0 && {
          rungs: [{ from: draft.stock, price: roundPrice(usualPrice(product), currency) }],
        }),
    });
  return (
    <Section title="How the price moves">
      <Stack gap="sm">
        <NativeSelect
          label={PART_NAMES.policy}
          description={POLICY_SUMMARIES[policy.kind]}
          data={METHODS}
          value={policy.kind}
          error={errorAt('policy.kind')}
          onChange={(event) => choose(event.currentTarget.value as PolicyKind)}
        />
        {policy.kind === 'CALENDAR' && (
          <CalendarRows {...form} rows={policy.calendar} onChange={(calendar) => change({ calendar })} />
        )}
        {policy.kind === 'CUSTOM_LADDER' && (
          <RungRows {...form} rows={policy.rungs} onChange={(rungs) => change({ rungs })} />
        )}
        {policy.kind === 'DISCOUNTED' && (
          <SimpleGrid cols={2} spacing="sm">
            <NumberField
              label="Urgency"
              description="Higher sells sooner."
              placeholder="Best"
              unit="a day"
              value={policy.discountRate}
              error={errorAt('policy.discountRate')}
              onChange={(discountRate) => change({ discountRate })}
            />
            <NumberField
              label="Slide after a sale"
              placeholder="0"
              currency={currency}
              unit="a day"
              value={policy.drift}
              error={errorAt('policy.drift')}
              onChange={(drift) => change({ drift })}
            />
          </SimpleGrid>
        )}
        <Advanced inUse={draft.monitoringCost !== ''}>
          <NumberField
            label={PART_NAMES.monitoringCost}
            description="What a day’s wait costs even your most patient shopper. A ladder may slide down this fast; at 0 it never falls."
            placeholder="0"
            currency={currency}
            value={draft.monitoringCost}
            error={errorAt('market.monitoringCost')}
            onChange={(monitoringCost) => edit({ monitoringCost })}
          />
        </Advanced>
      </Stack>
    </Section>
  );
}
