import type { WebhookDelivery as DeliveryRow } from '@rungs/db';
import { Arg, Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Page } from '../server/graphql/pages.ts';
import type { Context } from '../server/runtime/context.ts';
import { Authorized, Role } from '../server/runtime/roles.ts';
import { listDeliveries, loadAttempts, pingEndpoint, resendDelivery } from './delivery-service.ts';
import {
  WebhookAttempt,
  WebhookDeliveriesArgs,
  WebhookDelivery,
  WebhookDeliveryConnection,
  WebhookDeliveryPayload,
  WebhookDeliveryResendInput,
} from './delivery-types.ts';
import { loadEndpoint } from './endpoint-service.ts';
import { WebhookEndpoint, WebhookEndpointPingInput } from './endpoint-types.ts';

@Resolver(() => WebhookDelivery)
export class DeliveryResolver {
  @Authorized(Role.ADMIN)
  @Query(() => WebhookDeliveryConnection, {
    description: 'The delivery log of the last 30 days, newest first.',
  })
  webhookDeliveries(
    @Args(() => WebhookDeliveriesArgs) args: WebhookDeliveriesArgs,
    @Ctx() context: Context,
  ): Promise<Page<WebhookDelivery>> {
    return listDeliveries(context, args);
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => WebhookDeliveryPayload, { description: 'Queues a `ping` event for an endpoint.' })
  async webhookEndpointPing(
    @Arg('input', () => WebhookEndpointPingInput) input: WebhookEndpointPingInput,
    @Ctx() context: Context,
  ): Promise<WebhookDeliveryPayload> {
    return { delivery: await pingEndpoint(context, input.endpointId) };
  }

  @Authorized(Role.ADMIN)
  @Mutation(() => WebhookDeliveryPayload, { description: 'Queues the same event again, as a new delivery.' })
  async webhookDeliveryResend(
    @Arg('input', () => WebhookDeliveryResendInput) input: WebhookDeliveryResendInput,
    @Ctx() context: Context,
  ): Promise<WebhookDeliveryPayload> {
    return { delivery: await resendDelivery(context, input.deliveryId) };
  }

  @FieldResolver(() => WebhookEndpoint, { description: 'Where it goes.' })
  endpoint(@Root() delivery: DeliveryRow, @Ctx() context: Context): Promise<WebhookEndpoint | null> {
    return loadEndpoint(context, delivery.endpointId);
  }

  @FieldResolver(() => [WebhookAttempt], { description: 'Its attempts so far, oldest first; ten at most.' })
  attempts(@Root() delivery: DeliveryRow, @Ctx() context: Context): Promise<WebhookAttempt[]> {
    return loadAttempts(context, delivery.id);
  }
}
