import { Arg, Args, Ctx, FieldResolver, Int, Mutation, Resolver, Root } from 'type-graphql';
import { Product, ProductPayload } from '../../catalog/product-types.ts';
import { type Page, PageArgs } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { type Sale, SaleConnection } from '../checkout/checkout-types.ts';
import { listSales } from '../checkout/load-checkout.ts';
import { loadDraft } from '../store/load-states.ts';
import { adjustStock } from './adjust-stock.ts';
import { listMovements } from './list-movements.ts';
import { StockAdjustInput, type StockMovement, StockMovementConnection } from './stock-types.ts';

@Resolver(() => Product)
export class StockResolver {
  @Authorized(Role.MERCHANDISER)
  @Mutation(() => ProductPayload, {
    description: 'Adds or takes away stock. The posted price does not fall.',
  })
  async stockAdjust(
    @Arg('input', () => StockAdjustInput) input: StockAdjustInput,
    @Ctx() context: Context,
  ): Promise<ProductPayload> {
    return { product: await adjustStock(context, input) };
  }

  @FieldResolver(() => Int, { description: 'Units of the stock that active holds keep.' })
  async heldStock(@Root() product: Product, @Ctx() context: Context): Promise<number> {
    return (await loadDraft(context, product.id))?.state.held ?? 0;
  }

  @FieldResolver(() => StockMovementConnection, { description: 'Its ledger, newest first.' })
  stockMovements(
    @Root() product: Product,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<StockMovement>> {
    return listMovements(context, page, product.id);
  }

  @FieldResolver(() => SaleConnection, { description: 'The sales recorded for it, newest first.' })
  sales(
    @Root() product: Product,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Sale>> {
    return listSales(context, page, product);
  }
}
