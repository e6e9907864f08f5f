import { Anchor, Input, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { LIMITS } from '@rungs/pricing-core';
import type { ReactNode } from 'react';
import { seasonAxis } from '../../../components/chart/axes.ts';
import { Chart } from '../../../components/chart/chart.tsx';
import { DateField } from '../../../components/forms/date-field.tsx';
import { NumberField } from '../../../components/forms/number-field.tsx';
import { Section } from '../../../components/layout/section.tsx';
import { calendarDaysTo, calendarInstant } from '../../../lib/format/shop-time.ts';
import { useSession } from '../../../lib/session.ts';
import { type FormProps, PART_NAMES, type TrafficShape } from '../draft/draft.ts';
import { numberOf, showList, textOf, tidy } from '../draft/numbers.ts';
import { patternOf, TRAFFIC_SHAPES } from '../draft/traffic.ts';

const SHAPES = Object.entries(TRAFFIC_SHAPES).map(([value, { label }]) => ({ value, label }));

function TrafficFields({ draft, edit, errorAt }: FormProps): ReactNode {
  const { shop, format } = useSession();
  const { shape, weights } = draft.traffic;
  const days = numberOf(draft.days);
  const pattern = patternOf(draft, shop.timeZone) ?? [];
  const mean = pattern.reduce((sum, weight) => sum + weight, 0) / pattern.length;
  const points = [...pattern, ...pattern.slice(-1)].map((weight, slice) => ({
    x: (slice * days) / pattern.length,
    y: weight / mean,
  }));
  const choose = (chosen: TrafficShape): void =>
    edit({
      traffic: {
        shape: chosen,
        weights: chosen === 'custom' ? showList(pattern.length > 0 ? pattern : [2, 1, 1, 1]) : '',
      },
    });
  return (
    <>
      <NativeSelect
        label={PART_NAMES.traffic}
        data={SHAPES}
        value={shape}
        onChange={(event) => choose(event.currentTarget.value as TrafficShape)}
      />
      {shape === 'custom' && (
        <TextInput
          label="Traffic in equal parts of the season"
          description="For example, 2; 1; 1 makes the first third twice as busy."
          value={weights}
          error={errorAt('market.arrivalPattern')}
          onChange={(event) => edit({ traffic: { shape, weights: event.currentTarget.value } })}
        />
      )}
      {mean > 0 && days > 0 && days <= LIMITS.days && (
        <Chart
          title="Traffic against an average day"
          height={110}
          x={seasonAxis(format, new Date(draft.start).toISOString(), days)}
          y={{ label: 'Traffic', zero: true, format: (share) => format.percent(share) }}
          series={[{ name: 'Traffic', shape: 'step', tone: 'info', points }]}
        />
      )}
    </>
  );
}

export function SeasonCard({ onHand, ...form }: FormProps & { onHand: number | null }): ReactNode {
  const { shop, format } = useSession();
  const { draft, edit, errorAt, currency } = form;
  const hasSizes = draft.sizes.length > 0;
  const stockHint =
    onHand === null
      ? 'Stock on hand is unknown.'
      : numberOf(draft.stock) !== onHand && (
          <Anchor
            component="button"
            type="button"
            underline="always"
            onClick={() => edit({ stock: textOf(onHand) })}
          >
            Use the {format.number(onHand)} on hand
          </Anchor>
        );
  return (
    <Section title="Season and stock">
      <Stack gap="sm">
        <TextInput
          label="Scenario name"
          value={draft.name}
          error={errorAt('name')}
          onChange={(event) => edit({ name: event.currentTarget.value })}
        />
        <SimpleGrid cols={2} spacing="sm">
          <NumberField
            label={PART_NAMES.stock}
            unit="units"
            inputMode="numeric"
            description={hasSizes ? 'The sum of its sizes.' : stockHint}
            readOnly={hasSizes}
            value={draft.stock}
            error={errorAt('market.stock')}
            onChange={(stock) => edit({ stock })}
          />
          <NumberField
            label={PART_NAMES.salvageValue}
            description="What an unsold unit fetches."
            placeholder="0"
            currency={currency}
            value={draft.salvageValue}
            error={errorAt('market.salvageValue')}
            onChange={(salvageValue) => edit({ salvageValue })}
          />
          <DateField
            label="Season starts"
            value={draft.start}
            error={errorAt('startsAt')}
            onChange={(start) => edit({ start })}
          />
          <DateField
            label="Time of day"
            type="time"
            value={draft.start}
            onChange={(start) => edit({ start })}
          />
          <DateField
            label="Season ends"
            value={calendarInstant(draft.start, numberOf(draft.days), shop.timeZone)}
            onChange={(end) => edit({ days: textOf(calendarDaysTo(draft.start, end, shop.timeZone)) })}
          />
          <NumberField
            label={PART_NAMES.days}
            unit="days"
            value={tidy(draft.days)}
            error={errorAt('market.days')}
            onChange={(days) => edit({ days })}
          />
        </SimpleGrid>
        <Input.Description mt={-6}>
          Dates are in the shop’s time zone, {shop.timeZone.replaceAll('_', ' ')}.
        </Input.Description>
        <TrafficFields {...form} />
      </Stack>
    </Section>
  );
}
