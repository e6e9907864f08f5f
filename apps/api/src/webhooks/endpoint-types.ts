import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { connectionOf } from '../server/graphql/pages.ts';
import { Payload } from '../server/graphql/payload.ts';
import { WebhookEventType } from './events.ts';

@ObjectType({ description: 'An address that Rungs posts events to.' })
export class WebhookEndpoint {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Where events go.' })
  url!: string;

  @Field(() => String, { description: 'What it is for; may be empty.' })
  description!: string;

  @Field(() => [WebhookEventType], { description: 'The events it takes.' })
  eventTypes!: string[];

  @Field(() => Boolean, { description: 'False when someone switched it off, or it answered 410.' })
  enabled!: boolean;

  @Field(() => Date, { description: 'When it was added.' })
  createdAt!: Date;
}

@ObjectType({ description: 'A page of webhook endpoints.' })
export class WebhookEndpointConnection extends connectionOf(() => WebhookEndpoint) {}

@ObjectType({ description: 'A webhook endpoint, or why not.' })
export class WebhookEndpointPayload extends Payload {
  @Field(() => WebhookEndpoint, { nullable: true, description: 'The endpoint as it now is.' })
  endpoint!: WebhookEndpoint | null;

  @Field(() => String, {
    nullable: true,
    description: 'The signing secret. Shown once, when it is created or rotated.',
  })
  secret?: string;
}

@InputType({ description: 'A new webhook endpoint.' })
export class WebhookEndpointCreateInput {
  @Field(() => String, { description: 'An https or http address of up to 2,000 characters.' })
  url!: string;

  @Field(() => String, { nullable: true, description: 'What it is for, in up to 200 characters.' })
  description?: string | null;

  @Field(() => [WebhookEventType], {
    defaultValue: ['price.changed', 'product.sold_out', 'job.finished'],
    description: 'The events it takes.',
  })
  eventTypes!: WebhookEventType[];
}

@InputType({ description: 'One webhook endpoint.' })
export class WebhookEndpointIdInput {
  @Field(() => ID, { description: "The endpoint's id." })
  endpointId!: string;
}

@InputType({ description: 'Changes to a webhook endpoint. Fields left out stay as they are.' })
export class WebhookEndpointUpdateInput extends WebhookEndpointIdInput {
  @Field(() => String, { nullable: true, description: 'Its new address, which waiting retries use too.' })
  url?: string | null;

  @Field(() => String, { nullable: true, description: 'Its new description.' })
  description?: string | null;

  @Field(() => [WebhookEventType], { nullable: true, description: 'The events it takes from now on.' })
  eventTypes?: WebhookEventType[] | null;

  @Field(() => Boolean, { nullable: true, description: 'While false, no events are kept for it.' })
  enabled?: boolean | null;
}

@InputType({ description: 'The endpoint to delete.' })
export class WebhookEndpointDeleteInput extends WebhookEndpointIdInput {}

@InputType({ description: 'The endpoint that gets a new secret.' })
export class WebhookEndpointSecretRotateInput extends WebhookEndpointIdInput {}

@InputType({ description: 'The endpoint to test.' })
export class WebhookEndpointPingInput extends WebhookEndpointIdInput {}
