import { PublicationState } from '@rungs/db';
import { ArgsType, Field, ID, InputType } from 'type-graphql';
import { PageArgs } from '../../server/graphql/pages.ts';

@InputType({ description: 'Which ladder to make live.' })
export class LadderPublishInput {
  @Field(() => ID, { description: 'The ladder. An earlier version is a rollback.' })
  ladderId!: string;

  @Field(() => String, {
    nullable: true,
    description:
      'Allows a ladder that is not robust, and a cut in the price. Recorded. Up to 1,000 characters.',
  })
  overrideReason?: string | null;
}

@InputType({ description: 'Which request to approve.' })
export class PublicationApproveInput {
  @Field(() => ID, { description: 'A pending publication.' })
  publicationId!: string;
}

@InputType({ description: 'Which request to turn down.' })
export class PublicationRejectInput extends PublicationApproveInput {
  @Field(() => String, { nullable: true, description: 'Up to 1,000 characters.' })
  reason?: string | null;
}

@InputType({ description: 'Whose season to close.' })
export class SeasonCloseInput {
  @Field(() => String, { description: 'The product, or any product of the style.' })
  sku!: string;

  @Field(() => String, {
    nullable: true,
    description: 'Needed while the season is under way, since closing ends the promise. Recorded.',
  })
  overrideReason?: string | null;
}

@ArgsType()
export class PublicationsArgs extends PageArgs {
  @Field(() => PublicationState, { nullable: true, description: 'PENDING lists what waits for approval.' })
  state?: PublicationState | null;

  @Field(() => Boolean, { nullable: true, description: 'Whether something was overridden.' })
  overridden?: boolean | null;
}
