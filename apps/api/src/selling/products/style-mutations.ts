import { Arg, Ctx, Field, InputType, Mutation, ObjectType, Resolver } from 'type-graphql';
import { recordAudit } from '../../access/record-audit.ts';
import { MAX_STYLE_PRODUCTS } from '../../catalog/limits.ts';
import { Style } from '../../catalog/style-types.ts';
import { inTransaction } from '../../server/database/transaction.ts';
import { notFound, Refusal, refusal } from '../../server/errors/refusal.ts';
import { Payload } from '../../server/graphql/payload.ts';
import type { Context, Transaction } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { lockWithStyles } from '../styles/style-rows.ts';
import { checkedStyleChoice } from './product-change.ts';
import { storeProducts } from './store-products.ts';

const SKUS = ['input', 'skus'];

@InputType({ description: 'Products that are to share one price.' })
class StyleProductsAddInput {
  @Field(() => String, { description: 'The code of the style. A new code makes it.' })
  style!: string;

  @Field(() => String, {
    nullable: true,
    description: 'The name of the style. Its code, for a new style without one.',
  })
  styleTitle?: string | null;

  @Field(() => [String], {
    description: `From 1 to ${MAX_STYLE_PRODUCTS}, with the same list price or none.`,
  })
  skus!: string[];
}

@ObjectType({ description: 'A style, or why not.' })
class StylePayload extends Payload {
  @Field(() => Style, { nullable: true, description: 'The style as it now is.' })
  style!: Style | null;
}

async function addToStyle(tx: Transaction, context: Context, input: StyleProductsAddInput): Promise<Style> {
  const style = checkedStyleChoice(input.style, input.styleTitle);
  const skus = [...new Set(input.skus.map((sku) => sku.trim()))];
  if (skus.length === 0 || skus.length > MAX_STYLE_PRODUCTS) {
    const message = `skus must list from 1 to ${MAX_STYLE_PRODUCTS} products.`;
    throw refusal(skus.length === 0 ? 'INVALID' : 'TOO_LARGE', SKUS, message);
  }
  await lockWithStyles(tx, skus, style.code);
  const products = await tx.product.findMany({ where: { sku: { in: skus } }, orderBy: { id: 'asc' } });
  const unknown = skus.find((sku) => !products.some((product) => product.sku === sku));
  if (unknown !== undefined) throw notFound(SKUS, 'product', unknown);
  const changes = products.map((product) => ({ before: product, after: product, style }));
  const problems = await storeProducts(tx, context, changes);
  if (problems.length > 0) {
    throw new Refusal(
      problems.flatMap(({ sku, message }) => refusal('CONFLICT', SKUS, `${sku}: ${message}`).problems),
    );
  }
  const summary = `Put ${skus.length} of the products in the style ${style.code}.`;
  await recordAudit(tx, context, {
    action: 'styleProductsAdd',
    subjectId: style.code,
    summary,
    details: { skus },
  });
  return tx.style.findUniqueOrThrow({ where: { code: style.code } });
}

@Resolver()
export class StyleMutations {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => StylePayload, { description: 'Puts products in a style: all of them, or none.' })
  async styleProductsAdd(
    @Arg('input', () => StyleProductsAddInput) input: StyleProductsAddInput,
    @Ctx() context: Context,
  ): Promise<StylePayload> {
    return { style: await inTransaction(context, (tx) => addToStyle(tx, context, input)) };
  }
}
