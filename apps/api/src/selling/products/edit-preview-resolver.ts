import type { Product as ProductRow } from '@rungs/db';
import { parseAmount } from '@rungs/pricing-core';
import { Args, ArgsType, Ctx, Field, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { optionalAmount } from '../../catalog/amounts.ts';
import { Product } from '../../catalog/product-types.ts';
import { refusal, withFieldsUnder } from '../../server/errors/refusal.ts';
import { Decimal } from '../../server/graphql/scalars.ts';
import type { Context } from '../../server/runtime/context.ts';
import { prepared } from '../store/sql.ts';
import { previewPrices } from './preview-prices.ts';

@ArgsType()
class EditArgs {
  @Field(() => Int, { nullable: true, description: 'A new count of the units on hand.' })
  stock?: number | null;

  @Field(() => Decimal, { nullable: true, description: 'A new list price. Null removes it.' })
  listPrice?: string | null;
}

@ObjectType({ description: 'How an edit would move the posted price, which a style shares.' })
class EditPreview {
  @Field(() => Decimal, { nullable: true, description: 'The price now.' })
  priceBefore!: string | null;

  @Field(() => Decimal, { nullable: true, description: 'The price after the edit.' })
  priceAfter!: string | null;

  @Field(() => Boolean, {
    description: 'It is a rise that is promised, so that undoing the edit would not undo it.',
  })
  stays!: boolean;
}

@Resolver(() => Product)
export class EditPreviewResolver {
  @FieldResolver(() => EditPreview, {
    nullable: true,
    description:
      'What a count or a list price would do to the posted price. Null if nothing. It stores nothing.',
  })
  async editPreview(
    @Root() { id: productId, currency }: ProductRow,
    @Args(() => EditArgs) { stock, listPrice }: EditArgs,
    @Ctx() context: Context,
  ): Promise<EditPreview | null> {
    if ((stock ?? 0) < 0) throw refusal('INVALID', ['stock'], 'stock must not be negative.');
    const amount =
      listPrice == null
        ? listPrice
        : withFieldsUnder([], () => parseAmount(listPrice, currency, ['listPrice']));
    const edit = { productId, stock: stock ?? undefined, listPrice: amount };
    const move = (await previewPrices(prepared(context.pool), context, [edit])).get(productId);
    if (!move) return null;
    const { before, after, stays } = move;
    return {
      priceBefore: optionalAmount(before, currency),
      priceAfter: optionalAmount(after, currency),
      stays,
    };
  }
}
