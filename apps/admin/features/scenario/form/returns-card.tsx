import { Button, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { NumberField } from '../../../components/forms/number-field.tsx';
import { Section } from '../../../components/layout/section.tsx';
import type { FormProps, SizeDraft } from '../draft/draft.ts';
import { numberOf, textOf } from '../draft/numbers.ts';
import { PairRows } from './pair-rows.tsx';

function SizeRows({ draft, edit, errorAt }: FormProps): ReactNode {
  const total = (sizes: SizeDraft[]): number =>
    sizes.reduce((sum, size) => sum + (numberOf(size.stock) || 0), 0);
  const onChange = (sizes: SizeDraft[]): void =>
    edit(sizes.length > 1 ? { sizes, stock: textOf(total(sizes)) } : { sizes: [] });
  if (draft.sizes.length === 0) {
    const stock = numberOf(draft.stock) || 0;
    const halves = [Math.ceil(stock / 2), Math.floor(stock / 2)];
    return (
      <Button
        size="compact-sm"
        variant="subtle"
        w="fit-content"
        onClick={() => onChange(halves.map((units) => ({ stock: textOf(units), share: '1' })))}
      >
        Split the stock into sizes
      </Button>
    );
  }
  return (
    <PairRows
      noun="size"
      headers={['Units of each size', 'Relative demand']}
      rows={draft.sizes}
      onChange={onChange}
      error={errorAt('market.sizes')}
      removable={() => true}
      another={() => ({ stock: '0', share: draft.sizes.at(-1)?.share ?? '1' })}
      fields={({ stock, share }, change, index) => (
        <>
          <NumberField
            aria-label={`Units of size ${index + 1}`}
            inputMode="numeric"
            value={stock}
            error={Boolean(errorAt(`market.sizes.${index}.stock`))}
            onChange={(text) => change({ stock: text })}
          />
          <NumberField
            aria-label={`Relative demand for size ${index + 1}`}
            value={share}
            error={Boolean(errorAt(`market.sizes.${index}.share`))}
            onChange={(text) => change({ share: text })}
          />
        </>
      )}
    />
  );
}

export function ReturnsCard({ styleSizes, ...form }: FormProps & { styleSizes?: number }): ReactNode {
  const { draft, edit, errorAt } = form;
  const { returns } = draft;
  return (
    <Section
      title="Returns and sizes"
      description="Refunds and missing sizes both cost revenue, and move the best prices."
    >
      <Stack gap="sm">
        <SimpleGrid cols={2} spacing="sm">
          <NumberField
            label="Units that come back"
            unit="%"
            placeholder="0"
            value={returns.percent}
            error={errorAt('market.returns.share')}
            onChange={(percent) => edit({ returns: { ...returns, percent } })}
          />
          <NumberField
            label="On sale again after"
            unit="days"
            disabled={!returns.percent}
            value={returns.days}
            error={errorAt('market.returns.days')}
            onChange={(days) => edit({ returns: { ...returns, days } })}
          />
        </SimpleGrid>
        {styleSizes ? (
          <Text c="dimmed">
            The stock and demand of the style’s {styleSizes} sizes are taken from its products.
          </Text>
        ) : (
          <SizeRows {...form} />
        )}
      </Stack>
    </Section>
  );
}
