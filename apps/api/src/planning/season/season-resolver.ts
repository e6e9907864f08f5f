import { formatAmount } from '@rungs/pricing-core';
import { Ctx, FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { Decimal } from '../../server/graphql/scalars.ts';
import type { Context } from '../../server/runtime/context.ts';
import { progressOf } from './progress.ts';
import { type LiveSeason, nextStockStep, nextTimeStep } from './season-of.ts';
import { ProgressPoint, Season, StockStep, TimeStep } from './season-types.ts';
import { takingsOf } from './takings.ts';

@Resolver(() => Season)
export class SeasonResolver {
  @FieldResolver(() => Float, {
    description:
      'Units sold since its start, recorded or imported, less those returned. For a style, over all its products.',
  })
  async unitsSold(@Root() season: LiveSeason, @Ctx() context: Context): Promise<number> {
    return (await takingsOf(context, season)).units;
  }

  @FieldResolver(() => Decimal, { description: 'What they were sold for.' })
  async revenue(@Root() season: LiveSeason, @Ctx() context: Context): Promise<string> {
    return formatAmount((await takingsOf(context, season)).revenue, season.draft.state.currency);
  }

  @FieldResolver(() => [ProgressPoint], {
    description: 'Sales through the season, against the projected band.',
  })
  progress(@Root() season: LiveSeason, @Ctx() context: Context): Promise<ProgressPoint[]> {
    return progressOf(context, season);
  }

  @FieldResolver(() => StockStep, {
    nullable: true,
    description: 'Null if no number of sales moves the price.',
  })
  nextStockStep(@Root() season: LiveSeason): StockStep | null {
    return nextStockStep(season);
  }

  @FieldResolver(() => TimeStep, { nullable: true, description: 'Null if time alone never moves the price.' })
  nextTimeStep(@Root() season: LiveSeason): TimeStep | null {
    return nextTimeStep(season);
  }
}
