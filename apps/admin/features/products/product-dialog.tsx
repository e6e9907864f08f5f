import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { CURRENCIES } from '@rungs/pricing-core';
import { type ReactNode, useState } from 'react';
import { useClient } from 'urql';
import { FormDialog } from '../../components/forms/form-dialog.tsx';
import { NumberField } from '../../components/forms/number-field.tsx';
import { wholeNumberProblem } from '../../components/forms/whole-number.ts';
import { graphql, type ResultOf } from '../../lib/api/graphql.ts';
import { useAction, UserErrorFields } from '../../lib/api/use-action.ts';
import { isDecimalText } from '../../lib/format/decimal-text.ts';
import { readStored, writeStored } from '../../lib/storage.ts';
import { LabelFields, labelInputOf, labelValuesOf, ProductLabels } from './label-fields.tsx';

export const ProductDetails = graphql(
  `
    fragment ProductDetails on Product {
      sku
      title
      currency
      stock
      listPrice
      unitCost
      sample
      ...ProductLabels
    }
  `,
  [ProductLabels],
);

const SaveProduct = graphql(
  `
    mutation SaveProduct($input: ProductUpsertInput!) {
      productUpsert(input: $input) {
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
const SkuTaken = graphql(`
  query SkuTaken($sku: String!) {
    product(sku: $sku) {
      title
    }
  }
`);

type Product = ResultOf<typeof ProductDetails>;
type Values = Record<'sku' | 'title' | 'currency' | 'stock' | 'listPrice' | 'unitCost', string>;

function valuesOf(product?: Product): Values {
  const lastCurrency = readStored('localStorage', 'currency');
  return {
    sku: product?.sku ?? '',
    title: product?.title ?? '',
    currency: product?.currency ?? CURRENCIES.find((code) => code === lastCurrency) ?? 'USD',
    stock: String(product?.stock ?? ''),
    listPrice: product?.listPrice ?? '',
    unitCost: product?.unitCost ?? '',
  };
}

interface ProductDialogProps {
  /** Left out for a new product. */
  product?: Product;
  onSaved: (sku: string) => void;
  onClose: () => void;
}

export function ProductDialog({ product, onSaved, onClose }: ProductDialogProps): ReactNode {
  const client = useClient();
  const [opened] = useState(() => valuesOf(product));
  const [values, setValues] = useState(opened);
  const [errors, setErrors] = useState<Partial<Values>>({});
  const [labels, setLabels] = useState(() => labelValuesOf(product));
  const sizeCount = product?.style?.code === labels.style ? product.style.productCount : 1;
  const save = useAction(SaveProduct, {
    fields: Object.keys({ ...values, ...labels }),
    done: 'Product saved',
  });
  const set = (name: keyof Values, value: string): void => setValues({ ...values, [name]: value });
  const field = (name: keyof Values): { value: string; error?: string } => ({
    value: values[name],
    error: errors[name] ?? save.errorAt(name),
  });

  async function submit(): Promise<void> {
    const sku = product?.sku ?? values.sku.trim();
    const taken = !product && sku && (await client.query(SkuTaken, { sku })).data?.product;
    const found = {
      sku: taken ? `“${taken.title}” already has this SKU.` : undefined,
      stock: values.stock || opened.stock ? wholeNumberProblem(values.stock) : undefined,
    };
    setErrors(found);
    if (
      found.sku ||
      found.stock ||
      [values.listPrice, values.unitCost].some((text) => text && !isDecimalText(text))
    )
      return;
    // Only what was edited is sent: stock that sold while the form was open must not come back.
    const edited = (name: keyof Values): boolean => values[name] !== opened[name];
    const input = {
      sku,
      currency: values.currency,
      ...labelInputOf(labels),
      ...(edited('title') && { title: values.title }),
      ...(edited('stock') && { stock: Number(values.stock) }),
      ...((edited('listPrice') || edited('currency')) && { listPrice: values.listPrice || null }),
      ...((edited('unitCost') || edited('currency')) && { unitCost: values.unitCost || null }),
    };
    const saved = await save.run({ input });
    if (!saved?.product) return;
    writeStored('localStorage', 'currency', values.currency);
    onSaved(saved.product.sku);
  }

  return (
    <FormDialog
      title={product ? 'Edit product' : 'New product'}
      submitLabel={product ? 'Save' : 'Create product'}
      action={save}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextInput
        label="Title"
        data-autofocus
        {...field('title')}
        onChange={(event) => set('title', event.currentTarget.value)}
      />
      <TextInput
        label="SKU"
        readOnly={Boolean(product)}
        variant={product && 'filled'}
        {...field('sku')}
        onChange={(event) => set('sku', event.currentTarget.value)}
      />
      <SimpleGrid cols={2} spacing="sm">
        <NumberField
          label="Stock on hand"
          inputMode="numeric"
          placeholder="Unknown"
          {...field('stock')}
          onChange={(text) => set('stock', text)}
        />
        <NativeSelect
          label="Currency"
          data={CURRENCIES}
          {...field('currency')}
          onChange={(event) => set('currency', event.currentTarget.value)}
        />
        <NumberField
          label="List price"
          description={sizeCount > 1 ? `For all ${sizeCount} sizes.` : 'Holds until a ladder is live.'}
          currency={values.currency}
          {...field('listPrice')}
          onChange={(text) => set('listPrice', text)}
        />
        <NumberField
          label="Unit cost"
          description="Shows your margin."
          currency={values.currency}
          {...field('unitCost')}
          onChange={(text) => set('unitCost', text)}
        />
      </SimpleGrid>
      <LabelFields values={labels} onChange={setLabels} errorAt={save.errorAt} />
    </FormDialog>
  );
}
