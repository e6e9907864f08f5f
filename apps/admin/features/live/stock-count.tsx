import { Button, Group, SimpleGrid, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { NumberField } from '../../components/forms/number-field.tsx';
import { wholeNumberProblem } from '../../components/forms/whole-number.ts';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import type { StockedProduct } from './publish-warnings.tsx';

const Count = graphql(
  `
    mutation CountStock($sku: String!, $stock: Int!) {
      productUpsert(input: { sku: $sku, stock: $stock }) {
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

/** A step of its own, since the count can move the price that the preview above it shows. */
export function StockCount({ products }: { products: readonly StockedProduct[] }): ReactNode {
  const [counts, setCounts] = useState<Partial<Record<string, string>>>({});
  const count = useAction(Count);

  async function save(): Promise<void> {
    for (const { sku } of products) if (!(await count.run({ sku, stock: Number(counts[sku]) }))) return;
  }

  return (
    <Stack gap="xs">
      <SimpleGrid cols={2} spacing="sm">
        {products.map(({ sku, size }) => (
          <NumberField
            key={sku}
            label={`Units on hand of ${size ?? sku}`}
            inputMode="numeric"
            value={counts[sku] ?? ''}
            error={counts[sku] && wholeNumberProblem(counts[sku])}
            onChange={(text) => setCounts({ ...counts, [sku]: text })}
          />
        ))}
      </SimpleGrid>
      <Group>
        <Button
          variant="default"
          disabled={products.some(({ sku }) => wholeNumberProblem(counts[sku] ?? ''))}
          loading={count.pending}
          onClick={() => void save()}
        >
          Save the count
        </Button>
      </Group>
    </Stack>
  );
}
