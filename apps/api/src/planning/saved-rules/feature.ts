import type { Product as ProductRow } from '@rungs/db';
import { Arg, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Product } from '../../catalog/product-types.ts';
import type { Context } from '../../server/runtime/context.ts';
import type { Feature } from '../../server/runtime/feature.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { Rules } from '../scenarios/rule-types.ts';
import { listSavedRules, saveRules } from './save-rules.ts';
import { SavedRules, SavedRulesPayload, SavedRulesUpdateInput } from './saved-rule-types.ts';
import { startingRules } from './starting-rules.ts';

@Resolver(() => Product)
class SavedRulesResolver {
  @Authorized(Role.VIEWER)
  @Query(() => [SavedRules], { description: 'The rules saved for the shop and for its collections.' })
  savedRules(@Ctx() context: Context): Promise<SavedRules[]> {
    return listSavedRules(context);
  }

  @Authorized(Role.MERCHANDISER)
  @Mutation(() => SavedRulesPayload, {
    description: 'Saves the rules that new scenarios and reviews start from.',
  })
  async savedRulesUpdate(
    @Arg('input', () => SavedRulesUpdateInput) input: SavedRulesUpdateInput,
    @Ctx() context: Context,
  ): Promise<SavedRulesPayload> {
    return { savedRules: await saveRules(context, input) };
  }

  @FieldResolver(() => Rules, {
    description:
      'The saved rules at its list price, for a new scenario. `scenarioCreate` uses only those it is given.',
  })
  startingRules(@Root() product: ProductRow, @Ctx() context: Context): Promise<Rules> {
    return startingRules(context, product);
  }
}

export const savedRulesFeature: Feature = { resolvers: [SavedRulesResolver] };
