import { Arg, Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { type Page, PageArgs } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import {
  createEndpoint,
  deleteEndpoint,
  listEndpoints,
  rotateSecret,
  updateEndpoint,
} from './endpoint-service.ts';
import {
  type WebhookEndpoint,
  WebhookEndpointConnection,
  WebhookEndpointCreateInput,
  WebhookEndpointDeleteInput,
  WebhookEndpointPayload,
  WebhookEndpointSecretRotateInput,
  WebhookEndpointUpdateInput,
} from './endpoint-types.ts';

@Resolver()
export class EndpointResolver {
  @Authorized(Role.ADMIN)
  @Query(() => WebhookEndpointConnection, { description: 'Webhook endpoints, newest first.' })
  webhookEndpoints(
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<WebhookEndpoint>> {
    return listEndpoints(context, page);
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => WebhookEndpointPayload, {
    description: 'Adds an endpoint and shows its signing secret, once.',
  })
  webhookEndpointCreate(
    @Arg('input', () => WebhookEndpointCreateInput) input: WebhookEndpointCreateInput,
    @Ctx() context: Context,
  ): Promise<WebhookEndpointPayload> {
    return createEndpoint(context, input);
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => WebhookEndpointPayload, { description: 'Changes an endpoint, or switches it off or on.' })
  async webhookEndpointUpdate(
    @Arg('input', () => WebhookEndpointUpdateInput) input: WebhookEndpointUpdateInput,
    @Ctx() context: Context,
  ): Promise<WebhookEndpointPayload> {
    return { endpoint: await updateEndpoint(context, input) };
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => WebhookEndpointPayload, {
    description: 'Makes a new signing secret. For a day, deliveries are signed with the old one too.',
  })
  webhookEndpointSecretRotate(
    @Arg('input', () => WebhookEndpointSecretRotateInput) input: WebhookEndpointSecretRotateInput,
    @Ctx() context: Context,
  ): Promise<WebhookEndpointPayload> {
    return rotateSecret(context, input.endpointId);
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => WebhookEndpointPayload, { description: 'Deletes an endpoint with its delivery log.' })
  async webhookEndpointDelete(
    @Arg('input', () => WebhookEndpointDeleteInput) input: WebhookEndpointDeleteInput,
    @Ctx() context: Context,
  ): Promise<WebhookEndpointPayload> {
    return { endpoint: await deleteEndpoint(context, input.endpointId) };
  }
}
