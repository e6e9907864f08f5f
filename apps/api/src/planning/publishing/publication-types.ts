import { Override, PublicationState } from '@rungs/db';
import { Field, ID, ObjectType, registerEnumType } from 'type-graphql';
import { connectionOf } from '../../server/graphql/pages.ts';
import { Payload } from '../../server/graphql/payload.ts';
import { Decimal } from '../../server/graphql/scalars.ts';

registerEnumType(PublicationState, {
  name: 'PublicationState',
  description: 'Where a request to publish stands.',
  valuesConfig: {
    PENDING: { description: 'It waits for the approval of a second person.' },
    PUBLISHED: { description: 'The ladder went live. A later one may have replaced it.' },
    REJECTED: { description: 'It was turned down or withdrawn.' },
    SUPERSEDED: { description: 'A later request for the product came before a decision.' },
  },
});

registerEnumType(Override, {
  name: 'Override',
  description: 'Something that publishing does only when given an `overrideReason`.',
  valuesConfig: {
    NOT_ROBUST: { description: 'The ladder rewards waiting.' },
    PRICE_CUT: { description: 'The posted price falls during a season.' },
  },
});

@ObjectType({ description: 'A request to make a ladder live, and what became of it.' })
export class Publication {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => PublicationState, { description: 'Where it stands.' })
  state!: PublicationState;

  @Field(() => [Override], { description: 'What needed the reason.' })
  overrides!: Override[];

  @Field(() => String, { nullable: true, description: 'The reason that was given.' })
  overrideReason!: string | null;

  @Field(() => String, { description: 'The ISO 4217 code of its prices.' })
  currency!: string;

  @Field(() => ID, { description: 'The id of the person or key that asked, who cannot approve it.' })
  requestedById!: string;

  @Field(() => String, { description: 'The name of the person or key that asked.' })
  requestedBy!: string;

  @Field(() => Date, { description: 'When.' })
  requestedAt!: Date;

  @Field(() => String, { nullable: true, description: 'Who approved or rejected it.' })
  decidedBy!: string | null;

  @Field(() => Date, { nullable: true, description: 'When it was published, rejected or superseded.' })
  decidedAt!: Date | null;

  @Field(() => String, { nullable: true, description: 'Why it was rejected.' })
  rejectReason!: string | null;
}

@ObjectType({ description: 'A page of publications.' })
export class PublicationConnection extends connectionOf(() => Publication) {}

@ObjectType({ description: 'A publication, or why not.' })
export class PublicationPayload extends Payload {
  @Field(() => Publication, { nullable: true, description: 'The publication.' })
  publication!: Publication | null;
}

@ObjectType({ description: 'What publishing a ladder would do at this moment.' })
export class PublishPreview {
  @Field(() => Decimal, { nullable: true, description: 'The posted price now.' })
  priceBefore!: string | null;

  @Field(() => Decimal, {
    nullable: true,
    description: 'The posted price just after. For a season that starts later, that is the list price.',
  })
  priceAfter!: string | null;

  @Field(() => Decimal, {
    nullable: true,
    description: "The price at the season's start with today's stock; null if it has started.",
  })
  priceAtStart!: string | null;

  @Field(() => String, { description: 'The ISO 4217 code of the prices.' })
  currency!: string;

  @Field(() => [Override], { description: 'What needs an `overrideReason`.' })
  overrides!: Override[];

  @Field(() => [String], { description: 'A sentence for each of `overrides`.' })
  warnings!: string[];

  @Field(() => Boolean, { description: 'Whether `overrides` holds anything.' })
  needsReason!: boolean;

  @Field(() => Boolean, { description: 'Whether a second person would have to approve.' })
  needsApproval!: boolean;
}
