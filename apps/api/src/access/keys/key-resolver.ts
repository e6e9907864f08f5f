import { Arg, Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { type Page, PageArgs } from '../../server/graphql/pages.ts';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';
import { createKey, listKeys, revokeKey } from './key-service.ts';
import {
  type ApiKey,
  ApiKeyConnection,
  ApiKeyCreateInput,
  ApiKeyPayload,
  ApiKeyRevokeInput,
} from './key-types.ts';

@Resolver()
export class KeyResolver {
  @Authorized(Role.ADMIN)
  @Query(() => ApiKeyConnection, { description: 'API keys, revoked ones included, newest first.' })
  apiKeys(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context): Promise<Page<ApiKey>> {
    return listKeys(context, page);
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => ApiKeyPayload, { description: 'Creates an API key and shows its secret, once.' })
  apiKeyCreate(
    @Arg('input', () => ApiKeyCreateInput) input: ApiKeyCreateInput,
    @Ctx() context: Context,
  ): Promise<ApiKeyPayload> {
    return createKey(context, input);
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => ApiKeyPayload, { description: 'Revokes a key for good, and ends its subscriptions.' })
  async apiKeyRevoke(
    @Arg('input', () => ApiKeyRevokeInput) input: ApiKeyRevokeInput,
    @Ctx() context: Context,
  ): Promise<ApiKeyPayload> {
    return { apiKey: await revokeKey(context, input.apiKeyId) };
  }
}
