import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../server/runtime/context.ts';
import { demandIndexOf, priceCutOf, renewOutlook } from './outlook.ts';
import { DemandIndex, PriceCutOption, SeasonOutlook } from './outlook-types.ts';
import type { LiveSeason } from './season-of.ts';
import { Season } from './season-types.ts';

@Resolver(() => Season)
export class OutlookResolver {
  @FieldResolver(() => DemandIndex, {
    nullable: true,
    description:
      "What the sales so far imply, from the prices posted and the time in stock. With doubt about traffic alone, it is traffic as a multiple of the scenario's. Null for a plan without uncertainty.",
  })
  demandIndex(@Root() season: LiveSeason, @Ctx() context: Context): Promise<DemandIndex | null> {
    return demandIndexOf(context, season);
  }

  @FieldResolver(() => SeasonOutlook, {
    nullable: true,
    description: 'The rest of it under the live ladder. Null unless it is running and the stock is known.',
  })
  outlook(@Root() season: LiveSeason, @Ctx() context: Context): Promise<SeasonOutlook | null> {
    return renewOutlook(context, season);
  }

  @FieldResolver(() => PriceCutOption, {
    nullable: true,
    description:
      'Null unless it sells slowly, by its pace or its demand index, and a lower price would earn clearly more. To take it, publish a `ladderRecompute` with `ignorePostedPrice`.',
  })
  priceCut(@Root() season: LiveSeason, @Ctx() context: Context): Promise<PriceCutOption | null> {
    return priceCutOf(context, season);
  }
}
