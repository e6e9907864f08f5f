import { Text, TextInput } from '@mantine/core';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { graphql } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { paths } from '../../lib/paths.ts';

const ChangeSku = graphql(
  `
    mutation ChangeSku($input: ProductSkuChangeInput!) {
      productSkuChange(input: $input) {
        product {
          sku
        }
        userErrors {
          ...UserErrorFields
        }
      }
    }
  `,
  [UserErrorFields],
);

export function SkuDialog({ sku, onClose }: { sku: string; onClose: () => void }): ReactNode {
  const router = useRouter();
  const [newSku, setNewSku] = useState(sku);
  const change = useAction(ChangeSku, { fields: ['newSku'], done: 'SKU changed' });

  async function submit(): Promise<void> {
    const product = (await change.run({ input: { sku, newSku } }))?.product;
    if (product) router.replace(paths.product(product.sku));
  }

  return (
    <FormDialog
      title="Change the SKU"
      submitLabel="Change SKU"
      disabled={[sku, ''].includes(newSku.trim())}
      action={change}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextInput
        label="New SKU"
        data-autofocus
        value={newSku}
        error={change.errorAt('newSku')}
        onChange={(event) => setNewSku(event.currentTarget.value)}
      />
      <Text c="dimmed">
        Its price, season and history stay. Change it in your shop and your files too: nothing sells as {sku}{' '}
        afterwards, and a file that still has it adds a second product.
      </Text>
    </FormDialog>
  );
}
