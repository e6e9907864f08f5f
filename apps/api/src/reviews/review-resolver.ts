import type {
  Job as JobRow,
  Product as ProductRow,
  Review as StoredReview,
  ReviewRow as StoredRow,
} from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import { optionalAmount } from '../catalog/amounts.ts';
import { loadProduct } from '../catalog/load-products.ts';
import { Product } from '../catalog/product-types.ts';
import { loadJob } from '../jobs/job-service.ts';
import { Job } from '../jobs/job-types.ts';
import { Ladder } from '../planning/ladders/ladder-types.ts';
import { loadLadder } from '../planning/ladders/load-ladders.ts';
import type { LadderRow } from '../planning/scenarios/ladder-inputs.ts';
import { gainEstimate } from '../reports/summary.ts';
import { GainEstimate } from '../reports/trading-types.ts';
import { type Page, PageArgs } from '../server/graphql/pages.ts';
import { Decimal } from '../server/graphql/scalars.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { listReviews, listRows, loadCounts, loadReview, loadTotals } from './load-reviews.ts';
import { ReviewRowsArgs } from './review-inputs.ts';
import {
  Review,
  ReviewConnection,
  ReviewCount,
  ReviewRow,
  ReviewRowConnection,
  ReviewTotals,
} from './review-types.ts';

@Resolver(() => Review)
export class ReviewResolver {
  @Authorized(Role.VIEWER)
  @Query(() => Review, { nullable: true, description: 'One review; null for an unknown id.' })
  review(@Arg('id', () => ID) id: string, @Ctx() context: Context): Promise<StoredReview | null> {
    return loadReview(context, id);
  }

  @Authorized(Role.VIEWER)
  @Query(() => ReviewConnection, { description: 'Reviews, newest first.' })
  reviews(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context): Promise<Page<StoredReview>> {
    return listReviews(context, page);
  }

  @FieldResolver(() => Job, { nullable: true, description: 'The job that worked on it last, or still does.' })
  job(@Root() { jobId }: StoredReview, @Ctx() context: Context): Promise<JobRow | null> {
    return loadJob(context, jobId);
  }

  @FieldResolver(() => ReviewRowConnection, { description: 'One for each style or lone product.' })
  rows(
    @Root() { id }: StoredReview,
    @Args(() => ReviewRowsArgs) args: ReviewRowsArgs,
    @Ctx() context: Context,
  ): Promise<Page<StoredRow>> {
    return listRows(context, id, args);
  }

  @FieldResolver(() => [ReviewCount], { description: 'Its rows by state.' })
  counts(@Root() { id }: StoredReview, @Ctx() context: Context): Promise<ReviewCount[]> {
    return loadCounts(context, id);
  }

  @FieldResolver(() => [ReviewTotals], { description: 'Of its included rows, by currency.' })
  totals(@Root() { id }: StoredReview, @Ctx() context: Context): Promise<ReviewTotals[]> {
    return loadTotals(context, id);
  }
}

@Resolver(() => ReviewRow)
export class ReviewRowResolver {
  @FieldResolver(() => Product, { nullable: true, description: 'The product, or one of the style.' })
  product(@Root() { productId }: StoredRow, @Ctx() context: Context): Promise<ProductRow | null> {
    return loadProduct(context, productId);
  }

  @FieldResolver(() => Ladder, {
    nullable: true,
    description: 'The version that was reviewed, and the only one that is published.',
  })
  ladder(@Root() { ladderId }: StoredRow, @Ctx() context: Context): Promise<LadderRow | null> {
    return loadLadder(context, ladderId);
  }

  @FieldResolver(() => Decimal, { nullable: true, description: 'The list price.' })
  listPrice(@Root() row: StoredRow): string | null {
    return optionalAmount(row.listPrice, row.currency);
  }

  @FieldResolver(() => Decimal, { nullable: true, description: 'The posted price.' })
  priceBefore(@Root() row: StoredRow): string | null {
    return optionalAmount(row.priceBefore, row.currency);
  }

  @FieldResolver(() => Decimal, {
    nullable: true,
    description: 'The first price that the ladder would post.',
  })
  openingPrice(@Root() row: StoredRow): string | null {
    return optionalAmount(row.openingPrice, row.currency);
  }

  @FieldResolver(() => Decimal, { nullable: true, description: 'Nine seasons in ten stay at or under it.' })
  highestLikelyPrice(@Root() row: StoredRow): string | null {
    return optionalAmount(row.highestLikelyPrice, row.currency);
  }

  @FieldResolver(() => GainEstimate, {
    nullable: true,
    description: 'In revenue and margin alike. Null without a list price.',
  })
  gainOverList(@Root() row: StoredRow): GainEstimate | null {
    return gainEstimate(row, 1);
  }
}
