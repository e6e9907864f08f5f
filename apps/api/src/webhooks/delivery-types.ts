import { WebhookDeliveryState } from '@rungs/db';
import { ArgsType, Field, ID, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import { connectionOf, PageArgs } from '../server/graphql/pages.ts';
import { Payload } from '../server/graphql/payload.ts';
import { WebhookEventType } from './events.ts';

registerEnumType(WebhookDeliveryState, {
  name: 'WebhookDeliveryState',
  description: 'How far a delivery has come.',
  valuesConfig: {
    PENDING: { description: 'It waits for its first attempt, or a retry.' },
    DELIVERED: { description: 'The endpoint answered 2xx.' },
    FAILED: { description: 'No more attempts will be made.' },
  },
});

@ObjectType({ description: 'One try at a delivery.' })
export class WebhookAttempt {
  @Field(() => Int, { description: 'Counts from 1.' })
  number!: number;

  @Field(() => Date, { description: 'When it ended.' })
  at!: Date;

  @Field(() => Int, { description: 'How long it took.' })
  milliseconds!: number;

  @Field(() => Int, { nullable: true, description: 'The HTTP status; null without an answer.' })
  status!: number | null;

  @Field(() => String, { nullable: true, description: 'Why it failed; null if it did not.' })
  error!: string | null;
}

@ObjectType({ description: 'One event on its way to one endpoint.' })
export class WebhookDelivery {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => ID, { description: 'The `webhook-id` header, which retries and resends keep.' })
  eventId!: string;

  @Field(() => WebhookEventType, { description: 'What it reports.' })
  eventType!: string;

  @Field(() => String, { description: 'The JSON text that is signed and sent.' })
  body!: string;

  @Field(() => WebhookDeliveryState, { description: 'How far it has come.' })
  state!: WebhookDeliveryState;

  @Field(() => Date, {
    nullable: true,
    description: 'The earliest time of the next attempt; null once it has ended.',
  })
  nextAttemptAt!: Date | null;

  @Field(() => Date, { description: 'When it was queued.' })
  createdAt!: Date;
}

@ObjectType({ description: 'A page of the delivery log.' })
export class WebhookDeliveryConnection extends connectionOf(() => WebhookDelivery) {}

@ArgsType()
export class WebhookDeliveriesArgs extends PageArgs {
  @Field(() => ID, { nullable: true, description: 'Only those to this endpoint.' })
  endpointId?: string | null;

  @Field(() => WebhookDeliveryState, { nullable: true, description: 'Only those in this state.' })
  state?: WebhookDeliveryState | null;
}

@ObjectType({ description: 'A queued delivery, or why not.' })
export class WebhookDeliveryPayload extends Payload {
  @Field(() => WebhookDelivery, { nullable: true, description: 'The new delivery.' })
  delivery!: WebhookDelivery | null;
}

@InputType({ description: 'The delivery to send again.' })
export class WebhookDeliveryResendInput {
  @Field(() => ID, { description: 'Its id.' })
  deliveryId!: string;
}
