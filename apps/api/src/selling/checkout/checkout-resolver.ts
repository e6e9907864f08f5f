import { Arg, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import {
  CartCheckoutInput,
  HoldCheckoutInput,
  HoldCreateInput,
  HoldExtendInput,
  HoldReleaseInput,
  ReturnRecordInput,
  SaleRecordInput,
} from './checkout-inputs.ts';
import { CartPayload, Hold, HoldPayload, ReturnPayload, Sale, SalePayload } from './checkout-types.ts';
import { extendHold } from './extend-hold.ts';
import { checkOutHold, createHold, releaseHold } from './holds.ts';
import { findHold, findSale } from './load-checkout.ts';
import { recordReturn } from './returns.ts';
import { checkOutCart, recordSale } from './sales.ts';

@Resolver()
export class CheckoutResolver {
  @Authorized(Role.CHECKOUT, Role.VIEWER)
  @Query(() => Sale, { nullable: true, description: 'One sale; null for an unknown id.' })
  sale(@Arg('id', () => ID) id: string, @Ctx() context: Context): Promise<Sale | null> {
    return findSale(context, id);
  }

  @Authorized(Role.CHECKOUT, Role.VIEWER)
  @Query(() => Hold, { nullable: true, description: 'One hold; null for an unknown id.' })
  hold(@Arg('id', () => ID) id: string, @Ctx() context: Context): Promise<Hold | null> {
    return findHold(context, id);
  }

  @Authorized(Role.CHECKOUT)
  @Mutation(() => SalePayload, {
    description:
      'Takes stock and moves the price, in one transaction. Every unit costs the price posted before.',
  })
  async saleRecord(
    @Arg('input', () => SaleRecordInput) input: SaleRecordInput,
    @Ctx() context: Context,
  ): Promise<SalePayload> {
    return { sale: await recordSale(context, input) };
  }

  @Authorized(Role.CHECKOUT)
  @Mutation(() => CartPayload, { description: 'Sells every line of a cart at its posted price, or none.' })
  async cartCheckout(
    @Arg('input', () => CartCheckoutInput) input: CartCheckoutInput,
    @Ctx() context: Context,
  ): Promise<CartPayload> {
    return { cart: await checkOutCart(context, input) };
  }

  @Authorized(Role.CHECKOUT)
  @Mutation(() => HoldPayload, {
    description:
      'Keeps units and their posted prices for a cart. Only a few held units count towards the price until they are paid for.',
  })
  async holdCreate(
    @Arg('input', () => HoldCreateInput) input: HoldCreateInput,
    @Ctx() context: Context,
  ): Promise<HoldPayload> {
    return { hold: await createHold(context, input) };
  }

  @Authorized(Role.CHECKOUT)
  @Mutation(() => HoldPayload, {
    description: 'Keeps an active hold longer, at its held prices. Safe to repeat.',
  })
  async holdExtend(
    @Arg('input', () => HoldExtendInput) input: HoldExtendInput,
    @Ctx() context: Context,
  ): Promise<HoldPayload> {
    return { hold: await extendHold(context, input) };
  }

  @Authorized(Role.CHECKOUT)
  @Mutation(() => CartPayload, {
    description: 'Sells an active hold at its held prices, or at a posted price that has become lower.',
  })
  async holdCheckout(
    @Arg('input', () => HoldCheckoutInput) input: HoldCheckoutInput,
    @Ctx() context: Context,
  ): Promise<CartPayload> {
    return { cart: await checkOutHold(context, input) };
  }

  @Authorized(Role.CHECKOUT)
  @Mutation(() => HoldPayload, { description: "Puts a hold's units up for sale again. Safe to repeat." })
  async holdRelease(
    @Arg('input', () => HoldReleaseInput) input: HoldReleaseInput,
    @Ctx() context: Context,
  ): Promise<HoldPayload> {
    return { hold: await releaseHold(context, input.holdId) };
  }

  @Authorized(Role.CHECKOUT)
  @Mutation(() => ReturnPayload, {
    description: 'Takes units of a sale back. The posted price does not fall.',
  })
  async returnRecord(
    @Arg('input', () => ReturnRecordInput) input: ReturnRecordInput,
    @Ctx() context: Context,
  ): Promise<ReturnPayload> {
    return { return: await recordReturn(context, input) };
  }
}
