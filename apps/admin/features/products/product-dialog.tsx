import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { CURRENCIES } from '@rungs/pricing-core';
import { type ReactNode, useState } from 'react';
import { useClient } from 'urql';
import { EditPreviewNotice, useEditPreview } from '../../components/feedback/edit-preview.tsx';
import { Notice } from '../../components/feedback/notice.tsx';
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
      maxUnitsPerOrder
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
type Values = Record<
  'sku' | 'title' | 'currency' | 'stock' | 'listPrice' | 'unitCost' | 'maxUnitsPerOrder',
  string
>;

function valuesOf(product?: Product): Values {
  const lastCurrency = readStored('localStorage', 'currency');
  return {
    sku: product?.sku ?? '',
    title: product?.title ?? '',
    currency: product?.currency ?? CURRENCIES.find((code) => code === lastCurrency) ?? 'USD',
    stock: String(product?.stock ?? ''),
    listPrice: product?.listPrice ?? '',
    unitCost: product?.unitCost ?? '',
    maxUnitsPerOrder: String(product?.maxUnitsPerOrder ?? ''),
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

  const edited = (name: keyof Values): boolean => values[name] !== opened[name];
  const priced = {
    ...(edited('stock') && !wholeNumberProblem(values.stock) && { stock: Number(values.stock) }),
    ...(edited('listPrice') && { listPrice: values.listPrice || null }),
  };
  const mayMove = product && !edited('currency') && Object.keys(priced).length > 0;
  const preview = useEditPreview(mayMove ? { sku: product.sku, ...priced } : null);

  /** Amounts that were saved in one currency mean nothing in another. */
  function setCurrency(currency: string): void {
    const { listPrice, unitCost } = currency === opened.currency ? opened : { listPrice: '', unitCost: '' };
    setValues({ ...values, currency, ...(product && { listPrice, unitCost }) });
  }

  async function submit(): Promise<void> {
    const sku = product?.sku ?? values.sku.trim();
    const taken = !product && sku && (await client.query(SkuTaken, { sku })).data?.product;
    const found = {
      sku: taken ? `“${taken.title}” already has this SKU.` : undefined,
      stock: values.stock || opened.stock ? wholeNumberProblem(values.stock) : undefined,
      maxUnitsPerOrder: values.maxUnitsPerOrder ? wholeNumberProblem(values.maxUnitsPerOrder) : undefined,
      listPrice:
        edited('currency') && opened.listPrice && !values.listPrice
          ? `Enter it in ${values.currency}.`
          : undefined,
    };
    setErrors(found);
    if (
      Object.values(found).some(Boolean) ||
      [values.listPrice, values.unitCost].some((text) => text && !isDecimalText(text))
    )
      return;
    // Only what was edited is sent: stock that sold while the form was open must not come back.
    const input = {
      sku,
      currency: values.currency,
      ...labelInputOf(labels),
      ...(edited('title') && { title: values.title }),
      ...(edited('stock') && { stock: Number(values.stock) }),
      ...((edited('listPrice') || edited('currency')) && { listPrice: values.listPrice || null }),
      ...((edited('unitCost') || edited('currency')) && { unitCost: values.unitCost || null }),
      ...(edited('maxUnitsPerOrder') && {
        maxUnitsPerOrder: values.maxUnitsPerOrder ? Number(values.maxUnitsPerOrder) : null,
      }),
    };
    const saved = await save.run({ input });
    if (!saved?.product) return;
    writeStored('localStorage', 'currency', values.currency);
    onSaved(saved.product.sku);
  }

  return (
    <FormDialog
      title={product ? 'Edit product' : 'New product'}
      submitLabel={preview.raises ? 'Save and raise the price' : product ? 'Save' : 'Create product'}
      danger={preview.raises}
      disabled={preview.pending}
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
          onChange={(event) => setCurrency(event.currentTarget.value)}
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
      <EditPreviewNotice preview={preview} />
      {product && edited('currency') && (opened.listPrice || opened.unitCost) && (
        <Notice>
          The amounts were in {opened.currency}. Enter them in {values.currency}: Rungs does not convert.
        </Notice>
      )}
      <NumberField
        label="Most units an order"
        description={sizeCount > 1 ? 'Of all sizes together.' : undefined}
        inputMode="numeric"
        placeholder="No limit"
        {...field('maxUnitsPerOrder')}
        onChange={(text) => set('maxUnitsPerOrder', text)}
      />
      <LabelFields values={labels} onChange={setLabels} errorAt={save.errorAt} />
    </FormDialog>
  );
}
