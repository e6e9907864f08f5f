import { formatAmount } from '@rungs/pricing-core';
import { Ctx, FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { Decimal } from '../../server/graphql/scalars.ts';
import { leadIdOf } from '../../catalog/styles.ts';
import type { Context } from '../../server/runtime/context.ts';
import { type LiveSeason, nextStockStep, nextTimeStep } from './season-of.ts';
import { ProgressPoint, Season, StockStep, TimeStep } from './season-types.ts';
import { loadTakings, progressOf } from './takings.ts';

@Resolver(() => Season)
export class SeasonResolver {
  @FieldResolver(() => Float, { description: 'Units sold since its start, less those returned.' })
  async unitsSold(@Root() { draft }: LiveSeason, @Ctx() context: Context): Promise<number> {
    return (await loadTakings(context, leadIdOf(draft.state)))?.units ?? 0;
  }

  @FieldResolver(() => Decimal, { description: 'What they were sold for.' })
  async revenue(@Root() { draft }: LiveSeason, @Ctx() context: Context): Promise<string> {
    const takings = await loadTakings(context, leadIdOf(draft.state));
    return formatAmount(BigInt(takings?.revenue ?? 0), draft.state.currency);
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
