import { Ctx, Field, Float, Int, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '../../server/runtime/context.ts';
import { Authorized, Role } from '../../server/runtime/roles.ts';

@ObjectType({ description: 'Expected revenue in one currency. Each product counts once.' })
class ProjectedRevenue {
  @Field(() => String, { description: 'The ISO 4217 code.' })
  currency!: string;

  @Field(() => Float, { description: 'From published ladders, each from the moment it was solved for.' })
  live!: number;

  @Field(() => Int, { description: 'How many products that is.' })
  liveProducts!: number;

  @Field(() => Float, {
    description: 'From the other products, by the solved scenario that was edited last.',
  })
  planned!: number;

  @Field(() => Int, { description: 'How many products that is.' })
  plannedProducts!: number;
}

@Resolver()
export class ProjectedRevenueResolver {
  @Authorized(Role.VIEWER)
  @Query(() => [ProjectedRevenue], {
    description: 'Expected revenue of the seasons that have not ended, by currency.',
  })
  projectedRevenue(@Ctx() { prisma, now }: Context): Promise<ProjectedRevenue[]> {
    return prisma.$queryRaw`
      WITH chosen AS (
        SELECT DISTINCT ON (p.id) p."liveLadderId" IS NOT NULL AS live, coalesce(p."liveLadderId", s."latestLadderId") AS id
        FROM "Product" p JOIN "Scenario" s ON s."productId" = p.id
        WHERE s."archivedAt" IS NULL AND s."latestLadderId" IS NOT NULL
        ORDER BY p.id, s."updatedAt" DESC, s.id DESC)
      SELECT currency,
        coalesce(sum("expectedRevenue") FILTER (WHERE live), 0) AS live,
        count(*) FILTER (WHERE live)::int AS "liveProducts",
        coalesce(sum("expectedRevenue") FILTER (WHERE NOT live), 0) AS planned,
        count(*) FILTER (WHERE NOT live)::int AS "plannedProducts"
      FROM chosen JOIN "Ladder" USING (id) WHERE "endsAt" > ${now()}
      GROUP BY currency ORDER BY count(*) DESC, currency`;
  }
}
