import { Field, InputType, Int, ObjectType } from 'type-graphql';
import { Payload } from '../server/graphql/payload.ts';

/** The least leaves a week to repeat a request, or to look into a failure. */
export const KEEP_DAYS = { min: 7, max: 36_500 };

const kept = (what: string): { nullable: true; description: string } => ({
  nullable: true,
  description: `Days after which ${what} are deleted, at least ${KEEP_DAYS.min}. Null keeps them for ever.`,
});
const LADDERS = kept('old versions that were never published or simulated');
const LOGS = kept('finished jobs, unpaid holds and expired sessions');
const AUDIT = kept('entries of the audit log');
const TIME_ZONE = 'The IANA time zone in which seasons and sales days are dated.';
const CLOSE_SEASONS = 'Whether a season closes by itself once it and its promise have ended.';

@ObjectType({ description: 'The settings of this installation that change what people see.' })
export class Shop {
  @Field(() => String, { description: TIME_ZONE })
  timeZone!: string;

  @Field(() => Boolean, { description: 'Whether publishing needs the approval of a second person.' })
  requireApproval!: boolean;

  @Field(() => Boolean, { description: CLOSE_SEASONS })
  closeSeasonsAtEnd!: boolean;

  @Field(() => Int, LADDERS)
  keepLaddersDays!: number | null;

  @Field(() => Int, LOGS)
  keepLogsDays!: number | null;

  @Field(() => Int, AUDIT)
  keepAuditDays!: number | null;
}

@InputType({ description: 'Settings that are left out stay as they are.' })
export class ShopUpdateInput {
  @Field(() => String, { nullable: true, description: `${TIME_ZONE} Null goes back to RUNGS_TIME_ZONE.` })
  timeZone?: string | null;

  @Field(() => Boolean, { nullable: true, description: CLOSE_SEASONS })
  closeSeasonsAtEnd?: boolean | null;

  @Field(() => Int, LADDERS)
  keepLaddersDays?: number | null;

  @Field(() => Int, LOGS)
  keepLogsDays?: number | null;

  @Field(() => Int, AUDIT)
  keepAuditDays?: number | null;
}

@ObjectType({ description: 'The settings as they now are, or why they did not change.' })
export class ShopPayload extends Payload {
  @Field(() => Shop, { nullable: true, description: 'Null after a refusal.' })
  shop?: Shop;
}
