import type { ShopifyVariant } from '@rungs/db';
import type { Services } from '../server/runtime/context.ts';

export interface StoredVariant extends ShopifyVariant {
  productSku: string;
  currency: string;
  listPrice: bigint | null;
}

/** A product of the Shopify store, with its variants in their order there. */
export interface ShopifyProduct {
  variants: StoredVariant[];
  /** Null if it can be written exactly as it was imported. */
  leftOutBecause: string | null;
}

const HANDLES_PER_BATCH = 100;

/** A spreadsheet would run it. `+1.50 D` and `-20%` call nothing, and an apostrophe before them would name another variant. */
const isFormula = (text: string): boolean =>
  /^[=+\-@\t\r＝＋－＠]/.test(text) && !/^[-+](?:[\d.][\p{L}\p{N} .,/%°×+-]*)?$/u.test(text);

/** Shopify deletes the variants that a file leaves out or renames, and makes a product without a status active. */
function whyLeftOut(variants: StoredVariant[], currency: string): string | null {
  const texts = variants.flatMap(({ handle, title, sku, optionNames, optionValues }) => [
    handle,
    title,
    sku,
    ...optionNames,
    ...optionValues,
  ]);
  if (variants.some(({ status }) => status === null)) {
    return 'Rungs does not know whether it is active or a draft. Import Shopify’s product export again, with its Status column.';
  }
  if (variants.some(({ variantCount }) => variantCount !== variants.length)) {
    return 'Not all of its variants were imported, and Shopify would delete the others. Each needs a SKU of its own and a row without errors.';
  }
  if (variants.some(({ title, optionValues }) => title === '' || !optionValues[0]))
    return 'The imported file did not give its title and options.';
  if (variants.some((variant) => variant.currency !== currency))
    return `Not all of its variants are priced in ${currency}.`;
  if (variants.some(({ listPrice }) => listPrice === null)) return 'One of its variants has no price.';
  return texts.some(isFormula)
    ? 'Its title, a SKU or an option starts like a spreadsheet formula, so it cannot be written safely.'
    : null;
}

export async function* shopifyProducts(
  { prisma }: Services,
  currency: string,
): AsyncGenerator<ShopifyProduct[]> {
  const handles = await prisma.$queryRaw<
    { handle: string }[]
  >`SELECT DISTINCT handle FROM "ShopifyVariant" ORDER BY handle`;
  for (let at = 0; at < handles.length; at += HANDLES_PER_BATCH) {
    const variants = await prisma.$queryRaw<StoredVariant[]>`
      SELECT v.*, p.sku AS "productSku", p.currency, p."listPrice"
      FROM "ShopifyVariant" v JOIN "Product" p ON p.id = v."productId"
      WHERE handle = ANY(${handles.slice(at, at + HANDLES_PER_BATCH).map(({ handle }) => handle)}) ORDER BY handle, position`;
    const products = [...Map.groupBy(variants, ({ handle }) => handle).values()];
    yield products
      .filter((own) => own.some((variant) => variant.currency === currency))
      .map((own) => ({ variants: own, leftOutBecause: whyLeftOut(own, currency) }));
  }
}
