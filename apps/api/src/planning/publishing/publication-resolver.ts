import type { Publication as PublicationRow } from '@rungs/db';
import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { optionalAmount } from '../../catalog/amounts.ts';
import { loadProduct } from '../../catalog/load-products.ts';
import { Product } from '../../catalog/product-types.ts';
import type { Page } from '../../server/graphql/pages.ts';
import { Decimal } from '../../server/graphql/scalars.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { Ladder } from '../ladders/ladder-types.ts';
import { loadLadder } from '../ladders/load-ladders.ts';
import type { LadderRow } from '../scenarios/ladder-inputs.ts';
import { loadScenario } from '../scenarios/load-scenarios.ts';
import { listPublications, loadLatestPublication } from './load-publications.ts';
import { previewPublish } from './preview.ts';
import { PublicationsArgs } from './publication-inputs.ts';
import { Publication, PublicationConnection, PublishPreview } from './publication-types.ts';

@Resolver(() => Publication)
export class PublicationResolver {
  @Authorized(Role.VIEWER)
  @Query(() => PublicationConnection, { description: 'The publications of all products, newest first.' })
  publications(
    @Args(() => PublicationsArgs) args: PublicationsArgs,
    @Ctx() context: Context,
  ): Promise<Page<Publication>> {
    return listPublications(context, args);
  }

  @FieldResolver(() => Ladder, { description: 'The ladder.' })
  ladder(@Root() publication: PublicationRow, @Ctx() context: Context): Promise<Ladder | null> {
    return loadLadder(context, publication.ladderId);
  }

  @FieldResolver(() => Product, { description: 'Its product.' })
  product(@Root() publication: PublicationRow, @Ctx() context: Context): Promise<Product | null> {
    return loadProduct(context, publication.productId);
  }

  @FieldResolver(() => Decimal, {
    nullable: true,
    description: 'The posted price just before it went live; until then, when it was asked for.',
  })
  priceBefore(@Root() { priceBefore, currency }: PublicationRow): string | null {
    return optionalAmount(priceBefore, currency);
  }

  @FieldResolver(() => Decimal, { nullable: true, description: 'The posted price just after, likewise.' })
  priceAfter(@Root() { priceAfter, currency }: PublicationRow): string | null {
    return optionalAmount(priceAfter, currency);
  }
}

@Resolver(() => Ladder)
export class LadderPublicationResolver {
  @FieldResolver(() => Publication, { nullable: true, description: 'The latest request to publish it.' })
  publication(@Root() ladder: LadderRow, @Ctx() context: Context): Promise<Publication | null> {
    return loadLatestPublication(context, ladder.id);
  }

  @FieldResolver(() => Boolean, { description: "Whether it is its product's live ladder." })
  async live(@Root() ladder: LadderRow, @Ctx() context: Context): Promise<boolean> {
    const scenario = await loadScenario(context, ladder.scenarioId);
    return (await loadProduct(context, scenario?.productId ?? null))?.liveLadderId === ladder.id;
  }

  @FieldResolver(() => PublishPreview, { description: 'What publishing it would do at this moment.' })
  async publishPreview(@Root() ladder: LadderRow, @Ctx() context: Context): Promise<PublishPreview> {
    const scenario = await loadScenario(context, ladder.scenarioId);
    return previewPublish(context, scenario?.productId ?? '', ladder.id);
  }
}
